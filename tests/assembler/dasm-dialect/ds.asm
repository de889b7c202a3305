        PROCESSOR 6502
        ORG $1000
        DS 2
        DS 2,$EA
        DS.W 1,$1234
        DS 0
