        PROCESSOR 6502
        ORG $1000
case    NOP
CASE    WORD case,CASE
