        *= $1000
        BMI L
        LDA Z
        *= *+125
L
Z       = 5
