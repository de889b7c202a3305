        *= $1000
SEC     = 5
        LDA SEC,X
        LDA SEC + 1
