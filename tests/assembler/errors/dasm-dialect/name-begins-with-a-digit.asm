        PROCESSOR 6502
        ORG $1000
1L      NOP
