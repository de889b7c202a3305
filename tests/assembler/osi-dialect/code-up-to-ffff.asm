        *= $1000
        *= $FFFE
        .WORD 1
