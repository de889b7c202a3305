        PROCESSOR 6502
        ORG $1000
        INCLUDE "included-immediate-above-255.a02"
