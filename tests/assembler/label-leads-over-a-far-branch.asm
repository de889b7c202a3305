; Prints Y. A label is right where *+5 would lead into the lengthened BNE.
        PROCESSOR 6502
        ORG $0400
        CLC
        BCC over
        BNE far
        BRK
over    LDA #'Y
        STA $F001
        BRK
        DS 200
far     BRK
