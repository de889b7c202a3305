        *= $1000
L       *= *+122
        BPL M
        BCC L
        *= *+200
M
