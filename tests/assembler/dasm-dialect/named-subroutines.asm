        PROCESSOR 6502
        ORG $1000
F       SUBROUTINE
.1      JMP .1
G       SUBROUTINE g
.1      JMP .1
