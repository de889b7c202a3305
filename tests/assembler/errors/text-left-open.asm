        *= $1000
        .BYTE 'it''s
