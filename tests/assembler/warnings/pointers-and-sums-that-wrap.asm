; The first five have a warning. The others stop short, or are taken to be meant so.
        *= $4000
        JMP (V)
        LDA (P),Y
        STA (P,X)
        LDA TOP+2
        .WORD TOP+1+1+1

        LDA (P-1),Y
        JMP (V+1)
        LDA TOP+1
        LDA -1+V
        LDA V+BACK
        LDA 0-1,X
P       = $FF
V       = $40FF
TOP     = $FFFE
BACK    = -5
