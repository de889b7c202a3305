        *= $1000
        JSR L+1
L       BNE $9000
