        PROCESSOR 6502
        ORG $1000
        WORD $FFFF*$FFFF
