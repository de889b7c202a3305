        PROCESSOR 6502
        ORG $1000
.L      BNE .L
        SUBROUTINE
        BNE .L
.L      NOP
