        PROCESSOR 6502
        ORG $1000
        DS -1
