        PROCESSOR 6502
        ORG $1000
        DB 1
        DW 2
