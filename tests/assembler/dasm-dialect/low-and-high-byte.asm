        PROCESSOR 6502
        ORG $1000
L       LDA #<L
        LDX #>L
        LDY #>[L+$100]
        LDA #>L+1
