        *= $1000
        JMP nowhere
