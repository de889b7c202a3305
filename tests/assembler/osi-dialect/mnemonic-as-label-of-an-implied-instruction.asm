        *= $1000
SEC     RTS
        JSR SEC
