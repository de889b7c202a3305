        *= $1000
NOP
.END
not read
