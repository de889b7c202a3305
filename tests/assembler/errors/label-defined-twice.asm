        *= $1000
L       NOP
L       NOP
