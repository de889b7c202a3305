        *= $1000
        LDA (L),Y
L
