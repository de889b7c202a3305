package hopstrap.stage0.micropascal;

/** The instructions that the compiler emits, each with its code and what it adds to the stack. */
enum Op {
  LOAD(0000, 1),
  STORE(0020, -1),
  RESERVE(0040, 0),
  PUSH(0041, 1),
  STRING(0042, 0),
  BYTES(0043, 0),
  GET(0044, -2),
  PUT(0045, -4),
  ABSOLUTE(0046, 0),
  DROP(0047, 0),
  GET2(0050, -1),
  PUT2(0051, -5),
  NEG(0060, 0),
  ADD(0061, -1),
  SUB(0062, -1),
  MUL(0063, -1),
  DIV(0064, -1),
  NEG2(0065, 0),
  ADD2(0066, -2),
  SUB2(0067, -2),
  MUL2(0070, -2),
  DIV2(0071, -2),
  EQ(0100, -1),
  NE(0101, -1),
  LT(0102, -1),
  LE(0103, -1),
  GT(0104, -1),
  GE(0105, -1),
  EQ2(0106, -3),
  NE2(0107, -3),
  LT2(0110, -3),
  LE2(0111, -3),
  GT2(0112, -3),
  GE2(0113, -3),
  WRITELN(0120, -1),
  READLN(0121, -1),
  WRITE(0122, -2),
  READ(0123, 0),
  WIDEN(0124, 1),
  JUMP(0140, 0),
  JUMPZ(0141, -1),
  CASE(0142, -1),
  RETURN(0143, 0),
  STOP(0144, 0),
  CALL(0220, 0);

  final int code;

  /** 0 where an operand tells. */
  final int effect;

  Op(int code, int effect) {
    this.code = code;
    this.effect = effect;
  }

  /** The instruction that does this to values of a form. */
  Op on(int form) {
    return form == Value.DOUBLE ? valueOf(name() + "2") : this;
  }
}
