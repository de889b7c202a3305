        PROCESSOR 6502
        ORG $1000
        NOP
L       ALIGN 4
        ALIGN 4
        WORD L
        ALIGN 8,7
