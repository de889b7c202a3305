        PROCESSOR 6502
        ORG $1000
        LDA.Z $100
