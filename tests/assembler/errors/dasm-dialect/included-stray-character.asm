        PROCESSOR 6502
        ORG $1000
        INCLUDE "included-stray-character.a02"
