        *= $1000
        LDA P
P       = Q
Q       = R
R       = 5
