; Prints W, not M: the processor does what the warning says.
        *= $1000
        JMP (VECTOR)

        *= $2000
MEANT   LDA #'M
        STA $F001
        BRK

        *= $3000
WRONG   LDA #'W
        STA $F001
        BRK

        *= $4000
        .BYTE WRONG/$100
        *= $40FF
VECTOR  .WORD MEANT
