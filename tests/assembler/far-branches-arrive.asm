; Prints ABC: a far branch that is not taken, one that leads ahead, and one that leads back.
OUT     = $F001
        *= $1000
        LDA #'A
        STA OUT
        BEQ LAST
        BNE AHEAD
LAST    LDA #'C
        STA OUT
        BRK

        *= $2000
AHEAD   LDA #'B
        STA OUT
        BNE LAST
        BRK
