; The sum has a warning, and keeps its value.
        PROCESSOR 6502
        ORG $1000
        BCC *+8
        BNE $9000
        BRK
