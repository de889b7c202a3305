        *= $1000
SKIP    = *+5
        BCC SKIP
        BNE $9000
