; Any character may follow the quote, and a closing one may be left out.
        *= $1000
        LDA #';
        LDA #'"
        LDA #'a'
        LDA #''
