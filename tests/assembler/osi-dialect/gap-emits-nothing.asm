        *= $1000
        .BYTE 1
T       *= *+1+$10
        .WORD T,*
