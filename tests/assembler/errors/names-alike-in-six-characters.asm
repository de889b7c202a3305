        *= $1000
LONGER1 = 1
LONGER2 = 1
