        *= $1000
        LDA 1 load it
