        PROCESSOR 6502
        ORG $1000
L       NOP
L       NOP
