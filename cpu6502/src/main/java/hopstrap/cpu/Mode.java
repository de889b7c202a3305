package hopstrap.cpu;

/** The thirteen ways in which an instruction names its operand. */
public enum Mode {
  /** {@code RTS} */
  IMPLIED(0),
  /** {@code ASL A} */
  ACCUMULATOR(0),
  /** {@code LDA #$12} */
  IMMEDIATE(1),
  /** {@code LDA $12} */
  ZERO_PAGE(1),
  /** {@code LDA $12,X} */
  ZERO_PAGE_X(1),
  /** {@code LDX $12,Y} */
  ZERO_PAGE_Y(1),
  /** {@code LDA $1234} */
  ABSOLUTE(2),
  /** {@code LDA $1234,X} */
  ABSOLUTE_X(2),
  /** {@code LDA $1234,Y} */
  ABSOLUTE_Y(2),
  /** {@code JMP ($1234)} */
  INDIRECT(2),
  /** {@code LDA ($12,X)} */
  INDIRECT_X(1),
  /** {@code LDA ($12),Y} */
  INDIRECT_Y(1),
  /** {@code BNE $1234}, stored as a signed distance from the next instruction. */
  RELATIVE(1);

  private final int operandSize;

  Mode(int operandSize) {
    this.operandSize = operandSize;
  }

  /** The bytes that follow the opcode. */
  public int operandSize() {
    return operandSize;
  }
}
