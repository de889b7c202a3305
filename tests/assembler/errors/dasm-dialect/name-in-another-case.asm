        PROCESSOR 6502
        ORG $1000
L       JMP l
