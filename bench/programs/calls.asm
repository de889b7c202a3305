; The 23rd Fibonacci number, 28,657, by the doubly recursive rule. As in compiled C, the
; arguments lie on a stack in memory, which small routines reach through a pointer.
; A word goes in A and X, low and high.

ROUNDS = 70
TOP    = $02            ; points at the word on top of the stack
STACK  = $8000

ROUND  LDA #STACK*$100/$100
       STA TOP
       LDA #STACK/$100
       STA TOP+1
       LDA #23
       LDX #0
       JSR FIB
       CMP #28657*$100/$100
       BNE DONE
       CPX #28657/$100
DONE   RTS

FIB    JSR PUSH
       CMP #2
       BCC DROP
       SBC #1
       JSR FIB
       JSR PUSH
       LDY #3
       JSR FETCH
       SEC
       SBC #2
       JSR FIB
       JSR ADD
       JSR DROP         ; and go on to drop the argument too

DROP   PHA              ; takes the top word off; keeps the word in A and X
       CLC
       LDA TOP
       ADC #2
       STA TOP
       BCC DROPD
       INC TOP+1
DROPD  PLA
       RTS

PUSH   PHA              ; puts the word on top, and keeps it
       SEC
       LDA TOP
       SBC #2
       STA TOP
       BCS STORE
       DEC TOP+1
STORE  LDY #1
       TXA
       STA (TOP),Y
       DEY
       PLA
       STA (TOP),Y
       RTS

FETCH  LDA (TOP),Y      ; takes the word whose high byte is Y bytes down
       TAX
       DEY
       LDA (TOP),Y
       RTS

ADD    LDY #0           ; adds the top word
       CLC
       ADC (TOP),Y
       PHA
       INY
       TXA
       ADC (TOP),Y
       TAX
       PLA
       RTS
