        PROCESSOR 6502
        ORG $1000
; The inner file is found beside the outer one, and END ends only its own file.

START   JMP ONE
        INCLUDE "parts/outer.a02"
.X      RTS
