        *= $1000
        *= $FFFF
        *= *+1
        NOP
