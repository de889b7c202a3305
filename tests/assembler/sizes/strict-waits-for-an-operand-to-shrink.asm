        *= 0
        BNE L
        LDA Z
        *= *+125
L
Z       = 5
