        PROCESSOR 6502
        ORG $1000
A       EQU 5
B       = A+1
C:      NOP
        WORD B,C,.,*
