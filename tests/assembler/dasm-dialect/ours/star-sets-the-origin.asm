        PROCESSOR 6502
        *= $1000
        WORD *
