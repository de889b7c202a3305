;#overlay
; Prints B, since the later of two bytes at one address wins.
        *= $1000
        LDA #'A
        STA $F001
        BRK
        *= $1001
        .BYTE 'B'
