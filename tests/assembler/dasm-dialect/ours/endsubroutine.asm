; It leads back to the outermost local names.
        PROCESSOR 6502
        ORG $1000
.L      NOP
        SUBROUTINE
.L      JMP .L
        ENDSUBROUTINE
        JMP .L
