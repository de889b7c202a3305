; Only a shift takes a lone A for the accumulator.
        *= $1000
A       = 5
AB      = 6
        LDA A
        ASL AB
        ASL A+1
