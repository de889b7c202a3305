        *= $1000
        LDA #$FFFF
