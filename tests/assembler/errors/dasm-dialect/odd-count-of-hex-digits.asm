        PROCESSOR 6502
        ORG $1000
        HEX 123
