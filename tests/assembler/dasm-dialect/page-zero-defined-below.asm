        PROCESSOR 6502
        ORG $1000
        LDA Z
        LDA Z,Y
        LDA [Z+1]*2
Z       = 5
