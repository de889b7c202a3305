; The sieve of Eratosthenes: there are 1,900 primes below 16,384.

ROUNDS = 720
FLAGS  = $4000          ; a byte for each number, up to where an address turns negative
NUMBER = $02            ; points at the flag of the number under test
TIMES  = $04            ; points at the flag of a multiple of it
STRIDE = $06            ; the number's high byte
PRIMES = $08

ROUND  LDY #0
       STY NUMBER
       STY PRIMES
       STY PRIMES+1
       LDA #FLAGS/$100
       STA NUMBER+1
       LDA #1
FILL   STA (NUMBER),Y
       INY
       BNE FILL
       INC NUMBER+1
       BPL FILL

       LDA #2
       STA NUMBER
       LDA #FLAGS/$100
       STA NUMBER+1
TEST   LDA (NUMBER),Y
       BEQ NEXT
       INC PRIMES
       BNE PRIME
       INC PRIMES+1
PRIME  LDA NUMBER
       STA TIMES
       LDA NUMBER+1
       STA TIMES+1
       AND #$3F
       STA STRIDE
STRIKE CLC
       LDA TIMES
       ADC NUMBER
       STA TIMES
       LDA TIMES+1
       ADC STRIDE
       STA TIMES+1
       BMI NEXT
       TYA
       STA (TIMES),Y
       BEQ STRIKE
NEXT   INC NUMBER
       BNE TEST
       INC NUMBER+1
       BPL TEST

       LDA PRIMES
       CMP #1900*$100/$100
       BNE DONE
       LDA PRIMES+1
       CMP #1900/$100
DONE   RTS
