        *= $1000
        LDA Z
L       JMP L
Z       = 5
