        *= 0
        BNE L
        *= *+128
L
