        PROCESSOR 6502
        ORG $1000
        BYTE 3*-2,-3*2,-3*-2,7/-2,-7/-2
