        PROCESSOR 6502
        ORG $1000
.L      NOP
S       SUBROUTINE
        JMP .L
