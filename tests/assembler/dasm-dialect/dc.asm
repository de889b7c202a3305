        PROCESSOR 6502
        ORG $1000
        DC 1,$1f,%101,017,"a;b"
        DC.B 'A
        DC.W 1,$1234
