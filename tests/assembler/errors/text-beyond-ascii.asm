        *= $1000
        .BYTE 'café'
