        PROCESSOR 6502
        ORG $1000
        WORD 1
        ORG $1001
        NOP
