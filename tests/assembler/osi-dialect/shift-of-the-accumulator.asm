        *= $1000
        ASL
        asl a ; shift
