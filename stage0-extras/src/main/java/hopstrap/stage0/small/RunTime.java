package hopstrap.stage0.small;

import java.util.List;

/**
 * The routines that every program carries. They use no byte of page zero: where they need a
 * pointer, it is the operand of an instruction. {@code runtime.small} says how each one works.
 */
final class RunTime {
  /** The start and the end of a run, and the routines that follow a pointer. */
  private static final String CORE =
      """
      START LDX #255
       TXS
       CLD
       LDA PAGE
       CMP $2E6
       BCS NOROOM
       LDX #VARS*256/256
       LDY #VARS/256
       LDA #0
      CLEAR JSR POKE
       INX
       BNE CLEAR
       CPY PAGE
       INY
       BCC CLEAR
       CLC
       JSR MAIN
      DOS LDX #112
      CLOSES JSR CLOSE
       TXA
       SEC
       SBC #16
       TAX
       BNE CLOSES
       LDA $0B
       CMP #$C0
       BCS GONE
       ASL $2A
       JSR KEY
      GONE JMP ($0A)
      KEY LDA $E425
       PHA
       LDA $E424
       PHA
       RTS
      POKE STX PUT+1
       STY PUT+2
      PUT STA $FFFF
       RTS
      PEEK STA GET+1
       STY GET+2
      GET LDA $FFFF
       RTS
      NEXT INC GET+1
       BNE GET
       INC GET+2
       JMP GET
      NOROOM INC $34F
       LDX #0
       STX CHAN
       JSR WRITEL
       .BYTE 20,'Error: out of memory'
       JMP DOS
      PAGE .BYTE LAST/256
      TEMP .BYTE 0
      """;

  /** Moves a half-full stack away for the time of a call. */
  private static final String STACK =
      """
      ROOM TSX
       BPL MOVE
       RTS
      MOVE TAY
       PLA
       STA RESUME+1
       PLA
       STA RESUME+2
       INC PAGE
       LDA PAGE
       STA SAVE+5
       EOR $2E6
       BEQ NOROOM
       TSX
       STX TEMP
      SAVE LDA $100,X
       STA $FF00,X
       INX
       BNE SAVE
       DEX
       TXS
       LDA TEMP
       PHA
       TYA
       INC RESUME+1
       BNE RESUME
       INC RESUME+2
      RESUME JSR $FFFF
       TAY
       PLA
       TAX
       TXS
       LDA PAGE
       STA FETCH+2
       DEC PAGE
      FETCH LDA $FF00,X
       STA $100,X
       INX
       BNE FETCH
       TYA
       RTS
      """;

  /** The built-in procedures, on the system's CIO. */
  private static final String CHANNELS =
      """
      BYTES TSX
       LDA $103,X
       LDY $104,X
       JSR PEEK
       JSR NEXT
       STA SIZE
       CMP #255
       PHP
       BNE SKIP
       LDA #4
      SKIP SEC
       ADC $103,X
       STA $103,X
       LDA #0
       STA SIZE+1
       ADC $104,X
       STA $104,X
       LDX CHAN
       PLP
       BEQ ARRAY
       JMP NEXT
      ARRAY JSR NEXT
       PHA
       JSR NEXT
       TAY
       JSR NEXT
       STA SIZE
       JSR NEXT
       STA SIZE+1
       PLA
       JMP PEEK
      CIO STA $342,X
       LDA GET+1
       STA $344,X
       LDA GET+2
       STA $345,X
       LDA SIZE
       STA $348,X
       LDA SIZE+1
       STA $349,X
       JMP $E456
      READLN JSR BYTES
       LDA #5
       JSR CIO
       BPL DONE
       TYA
       AND #254
       CMP #136
       BNE FAIL
       LDA $348,X
       TAY
       CMP SIZE
       LDA $349,X
       SBC SIZE+1
       BCC ENDIT
       DEY
      ENDIT TYA
       CLC
       ADC GET+1
       TAX
       LDA GET+2
       ADC #0
       TAY
       LDA #155
       JMP POKE
      OPEN JSR BYTES
       LDA MODE
       STA $34A,X
       LDA #0
       STA $34B,X
       LDA #3
       BNE CALL
      CLOSE LDA #12
       BNE CALL
      WRITEL JSR BYTES
       LDA #9
       BNE CALL
      WRITE JSR BYTES
       LDA #11
      CALL JSR CIO
       BMI FAIL
      DONE RTS
      """;

  /** Says why a channel failed, and ends the run. */
  private static final String FAILURE =
      """
      FAIL LDA STATUS
       BNE DONE
       INC $34F
       STY STATUS
       STA CHAN
       LDA #12
       STA $34A
       TXA
       LSR A
       LSR A
       LSR A
       LSR A
       ORA #48
       STA REPORT+22
       LDX #3
      DIGIT TYA
       LDY #255
       SEC
      DIVIDE INY
       SBC #10
       BCS DIVIDE
       ADC #58
       STA REPORT+6,X
       DEX
       BNE DIGIT
       JSR WRITE
      REPORT .BYTE 22,'Error 000 on channel 0'
       LDA #CAUSES*256/256
       LDY #CAUSES/256
       JSR PEEK
      MATCH BEQ TELL
       CMP STATUS
       BEQ TELL
      PASS JSR NEXT
       BPL PASS
       JSR NEXT
       JMP MATCH
      TELL JSR NEXT
       INC SIZE+1
       LDA #9
       JSR CIO
       JMP DOS
      CAUSES
       .BYTE 129,': it is already open',155
       .BYTE 130,': no such device',155
       .BYTE 131,': it is not for reading',155
       .BYTE 133,': it is not open',155
       .BYTE 135,': it is not for writing',155
       .BYTE 162,': the disk is full',155
       .BYTE 165,': bad file name',155
       .BYTE 167,': the file is locked',155
       .BYTE 169,': the directory is full',155
       .BYTE 170,': no such file',155
       .BYTE 0,155
      STATUS .BYTE 0
      CHAN .BYTE 0
      MODE .BYTE 4
      SIZE .WORD 0
      """;

  private RunTime() {}

  static List<String> lines() {
    return List.of((CORE + STACK + CHANNELS + FAILURE).split("\n"));
  }
}
