SEVEN:  LDA #7
        RTS
