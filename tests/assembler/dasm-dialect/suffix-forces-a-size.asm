        PROCESSOR 6502
        ORG $1000
        lda.w 5
        LDA.Z 5
        sta.w 5,x
        ldx.b 5,Y
