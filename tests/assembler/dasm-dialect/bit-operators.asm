        PROCESSOR 6502
        ORG $1000
        BYTE 1|6&3,5^1|2,1<<2+1,$F0>>4,~1&$FF,-1
