; The first pass meets the error of form, and only the last one of value.
        *= $1000
        LDA #256
        ?
