        PROCESSOR 6502
        ORG $1000
        NOP
        END
        not read
