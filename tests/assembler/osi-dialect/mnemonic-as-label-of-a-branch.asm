        *= $1000
INC     BNE *
        JMP INC ; back
