        *= $1000
        LDA $FF
        LDA $FF+1
        LDA $12,Y
        JMP $12
