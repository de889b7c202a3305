        PROCESSOR 6502
        ORG $1000
        LDA#1
