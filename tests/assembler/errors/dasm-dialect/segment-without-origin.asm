        PROCESSOR 6502
        ORG $1000
        SEG new
        NOP
