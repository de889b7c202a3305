        *= $1000
        BEQ M
        BNE L
        *= *+125
M       *= *+99
L
