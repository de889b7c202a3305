; The lines that are marked ! have a warning.
FAR    =$9000
BASE   =$4000
       *=BASE
       LDA AFTER-6     ;!
       LDA FIRST+5     ;!
       LDA 5+FIRST     ;!
       LDA FIRST+2+3   ;!
       LDA FIRST+2
       LDA BASE+200
FIRST  BCC *+7         ;!
LONG   BNE FAR
AFTER  BEQ *-7         ;!
       BEQ *+2
       STA LONG+1      ;!
       STA AFTER-1     ;!
       LDA LONG+0
       LDA LONG+1,X    ;!
       LDA AFTER-32,X
       JMP (LONG+6)    ;!
       JMP FIRST+300   ;!
       LDA #FIRST+9/256 ;!
       LDA #AFTER-FIRST+9
       .WORD AFTER-1,$2000-LONG,AFTER+1
       .WORD AFTER-2   ;!
NEAR   =FIRST+1
PATCH  =NEAR+2         ;!
       LDA NEAR+9      ;!
       *=FIRST+$400
       RTS
