        *= $1000
        NOP ; café ' "
