        .BYTE 1
