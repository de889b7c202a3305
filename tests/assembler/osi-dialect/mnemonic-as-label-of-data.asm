        *= $1000
SEC     .BYTE 0
        LDA SEC
        SEC
