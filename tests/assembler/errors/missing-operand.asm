        *= $1000
        LDA ; what
