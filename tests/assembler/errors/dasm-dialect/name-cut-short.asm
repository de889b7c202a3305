        PROCESSOR 6502
        ORG $1000
forever JMP foreve
