        *= $1000
DEC     *= *+2
        JMP DEC
        JMP *
