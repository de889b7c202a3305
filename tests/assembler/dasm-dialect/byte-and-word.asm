        PROCESSOR 6502
        ORG $1000
        BYTE 1
        .byte 2
        WORD 4
        .word 5
