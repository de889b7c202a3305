; The CRC-32 of zip, a bit at a time, over the bytes 0 to 255 sixteen times.

ROUNDS = 700
CRC    = $02            ; four bytes, the lowest first
PAGES  = $06

ROUND  LDA #$FF
       LDX #3
PRESET STA CRC,X
       DEX
       BPL PRESET
       LDA #16
       STA PAGES
       LDY #0
BYTE   TYA
       EOR CRC
       STA CRC
       LDX #8
SHIFT  LSR CRC+3
       ROR CRC+2
       ROR CRC+1
       ROR CRC
       BCC EVEN
       LDA CRC+3        ; the polynomial is $EDB88320
       EOR #$ED
       STA CRC+3
       LDA CRC+2
       EOR #$B8
       STA CRC+2
       LDA CRC+1
       EOR #$83
       STA CRC+1
       LDA CRC
       EOR #$20
       STA CRC
EVEN   DEX
       BNE SHIFT
       INY
       BNE BYTE
       DEC PAGES
       BNE BYTE

       LDX #4
CHECK  LDA CRC-1,X
       EOR #$FF
       CMP RIGHT-1,X
       BNE DONE
       DEX
       BNE CHECK
DONE   RTS

RIGHT  .WORD $2082,$A291
