        PROCESSOR 6502
        ORG $1000
        ALIGN 0
