        *= $1000
        .WORD 1
        *= *-1
        NOP
