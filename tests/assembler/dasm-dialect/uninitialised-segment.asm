        PROCESSOR 6502
        ORG $1000
        SEG.U vars
        ORG $80
V       DS 2
W       DS 1
        SEG code
        ORG $1000
        LDA W
