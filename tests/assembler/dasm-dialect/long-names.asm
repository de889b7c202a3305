        PROCESSOR 6502
        ORG $1000
long_name_1 NOP
long_name_2 JMP long_name_2
