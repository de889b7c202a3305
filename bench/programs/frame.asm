; What the three workloads share. The binary begins with the header that sim65 wants, so
; both emulators run the very same file: ours loads it twelve bytes early.
;
; A workload supplies ROUND, which returns with Z set if its result is right, and ROUNDS.

EXIT   = $FFF9          ; sim65 ends the run here, with the status in A
LEFT   = $00            ; the rounds still to go, in two bytes

       *= $0200-12
       .BYTE 'sim65',2,0,0
       .WORD START,START

START  LDX #$FF
       TXS
       CLD
       LDA #ROUNDS*$100/$100
       STA LEFT
       LDA #ROUNDS/$100
       STA LEFT+1
AGAIN  JSR ROUND
       BNE WRONG
       LDA LEFT
       BNE BORROW
       DEC LEFT+1
BORROW DEC LEFT
       LDA LEFT
       ORA LEFT+1
       BNE AGAIN
       JMP EXIT
WRONG  .BYTE $02        ; a JAM, on which both emulators fail

