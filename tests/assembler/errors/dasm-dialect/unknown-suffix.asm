        PROCESSOR 6502
        ORG $1000
        LDA.Q 1
