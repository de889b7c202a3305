        *= $1000
        *= $FFFE
        JMP 0
