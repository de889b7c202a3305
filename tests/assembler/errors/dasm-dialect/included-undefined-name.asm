        PROCESSOR 6502
        ORG $1000
        INCLUDE "included-undefined-name.a02"
