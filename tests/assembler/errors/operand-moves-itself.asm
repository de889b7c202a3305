; In page zero the operand is too large for it, and outside it small enough.
        *= $1000
        LDA $1102-L
L
