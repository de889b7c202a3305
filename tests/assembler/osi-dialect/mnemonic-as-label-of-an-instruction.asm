        *= $1000
INC     LDA #1
        DEC INC
