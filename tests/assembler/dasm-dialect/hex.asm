        PROCESSOR 6502
        ORG $1000
        HEX 01 a0FF 7e
