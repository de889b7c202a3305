; A quote in a text is written twice, and a semicolon there begins no comment.
        *= $1000
        .BYTE 'It''s; ok',0,''
