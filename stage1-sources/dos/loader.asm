; The head of a program file. XQT reads a file to the workspace and enters it
; after its five-byte header, but each version of OS-65D has its workspace at
; another address. So this loader finds out where it is, moves the program to
; where it belongs, and jumps to it. After the loader's last byte come three
; words (load address, length, entry address) and then the program.
;
; The program may land on the loader, so the move is made by a copy in the
; stack's page, between the interrupt vectors and clear of any system's stack.
; No byte here depends on the origin.
;
; While BASIC is in memory, OS-65D 3.3 takes any file that it loads for a BASIC
; program, and adds $800 to its start address and to each link of its lines.
; So the header gives $327E as the start, which leads 3.3 to the first word
; here, and that word is a link that ends a program.

FROM    = $FC           ; where the program's bytes are
TO      = $FE           ; where they go
STACK   = $0100
COPY    = $0140         ; where the bytes from HERE to BYTES are copied
RETURN  = $60           ; the code of RTS

        *= $317E
        LDA #0          ; the link: its high byte is 0
        LDA #RETURN     ; a call leaves its address just below the stack
        STA TO
        JSR TO
HERE    TSX
        LDA STACK,X
        STA FROM+1
        DEX
        LDA STACK,X
        STA FROM        ; FROM is HERE-1
        LDY #BYTES-HERE
CLONE   LDA (FROM),Y
        STA COPY-1,Y
        DEY
        BNE CLONE
        JMP MOVE-HERE+COPY

MOVE    CLC
        LDA FROM
        ADC #BYTES-HERE+1
        STA FROM
        BCC AIM
        INC FROM+1
AIM     LDX LENGTH+1    ; X counts whole pages
        LDA LOAD
        STA TO
        CMP FROM
        LDA LOAD+1
        STA TO+1
        SBC FROM+1
        BCS UP

DOWN    CPY LENGTH      ; to a lower address: first byte first
        BNE DOWN1
        TXA
        BEQ ENTER
DOWN1   LDA (FROM),Y
        STA (TO),Y
        INY
        BNE DOWN
        INC FROM+1
        INC TO+1
        DEX
        CLC
        BCC DOWN

UP      TXA             ; to a higher address: last byte first
        CLC
        ADC FROM+1
        STA FROM+1
        TXA
        ADC TO+1        ; neither sum carries, so the carry stays clear
        STA TO+1
        LDY LENGTH
UP1     TYA
        BNE UP2
        TXA
        BEQ ENTER
        DEX
        DEC FROM+1
        DEC TO+1
UP2     DEY
        LDA (FROM),Y
        STA (TO),Y
        BCC UP1

ENTER   JMP (ENTRY)

LOAD    = *-HERE+COPY   ; the three words, in the copy
LENGTH  = LOAD+2
ENTRY   = LOAD+4
BYTES   = *+6           ; the program
        .END
