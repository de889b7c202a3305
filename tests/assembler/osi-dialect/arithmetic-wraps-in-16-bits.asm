        *= $1000
        .WORD 3+$FFFF, 1-2, $FFFF*$FFFF, 0-2/2
