        *= $1000
L       LDA Z
        *= *+124
        BVC L
Z       = 5
