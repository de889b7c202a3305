; The Fibonacci numbers below a million, in the OSI dialect of assembly language.
; They are kept in BCD, so the processor's decimal mode adds them, and the DOS's
; hexadecimal output shows them in decimal.

CRLF   = $2D6A          ; the DOS ends the line
OUTHEX = $2D92          ; it writes A as two hex digits, and keeps X

       *= $4000
SHOW   LDX #0           ; write LAST
DIGITS LDA LAST,X
       JSR OUTHEX
       INX
       CPX #3
       BNE DIGITS
       JSR CRLF

       SED              ; BEFORE, LAST become LAST, BEFORE + LAST
       CLC
       LDX #2
ADD    LDY LAST,X
       TYA
       ADC BEFORE,X
       STA LAST,X
       TYA
       STA BEFORE,X
       DEX
       BPL ADD
       CLD
       BCC SHOW         ; a carry out of six digits is the end
       RTS

BEFORE .BYTE $00,$00,$00
LAST   .BYTE $00,$00,$01
       .END
