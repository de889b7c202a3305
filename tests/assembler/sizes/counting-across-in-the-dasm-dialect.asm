; The lines that are marked ! have a warning.
      processor 6502
      org $4000
first SUBROUTINE
      bcc .+7           ;!
.long bne $9000
.done lda #<[first+7]   ;!
      lda #>(.done-1)
      lda [.long]+2*3   ;!
      dc <first+7,first+1>>8
      dc.w -first+$2000,.done-1
      dc.w .done+-5     ;!
      ds first+40-.
