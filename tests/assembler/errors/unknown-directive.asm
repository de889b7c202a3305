        *= $1000
        .PAGE
