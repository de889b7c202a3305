        *= $1000
        .WORD 1/Z
Z       = 0
