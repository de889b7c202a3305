        PROCESSOR 6502
        SEG.U vars
        ORG $80
first   DS 2
        SEG code
        ORG $1000
        LDA first
        SEG.U vars
second  DS 1
        SEG code
        LDA second
