        PROCESSOR 6502
        ORG $1000
        BYTE 256
