        *= $1000
        .WORD 1F
