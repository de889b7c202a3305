        *= $1000
LONGNAME1 JMP longnames
