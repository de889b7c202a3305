package hopstrap.machine.intcode;

import org.jspecify.annotations.Nullable;

/**
 * The instructions. The first byte of each is a group in the high four bits and a level in the low
 * four. Codes are in octal, as the thesis gives them; it has no mnemonics, so these are ours. A
 * name that ends in 2 works on two-cell integers.
 */
enum Operation {
  LOAD(0000, Operands.LEVEL_AND_ADDRESS),
  STORE(0020, Operands.LEVEL_AND_ADDRESS),

  RESERVE(0040, Operands.BYTE),
  PUSH(0041, Operands.BYTE),
  STRING(0042, Operands.STRING),
  BYTES(0043, Operands.BYTES),
  GET(0044),
  PUT(0045),
  ABSOLUTE(0046),
  DROP(0047, Operands.BYTE),
  GET2(0050),
  PUT2(0051),

  NEG(0060),
  ADD(0061),
  SUB(0062),
  MUL(0063),
  DIV(0064),
  NEG2(0065),
  ADD2(0066),
  SUB2(0067),
  MUL2(0070),
  DIV2(0071),

  EQ(0100),
  NE(0101),
  LT(0102),
  LE(0103),
  GT(0104),
  GE(0105),
  EQ2(0106),
  NE2(0107),
  LT2(0110),
  LE2(0111),
  GT2(0112),
  GE2(0113),

  WRITELN(0120),
  READLN(0121),
  WRITE(0122),
  READ(0123),
  WIDEN(0124),

  JUMP(0140, Operands.ADDRESS),
  JUMPZ(0141, Operands.ADDRESS),
  CASE(0142),
  RETURN(0143),
  STOP(0144),

  CALL(0220, Operands.LEVEL_AND_ADDRESS);

  /** What follows the first byte. */
  enum Operands {
    NONE,
    BYTE,
    ADDRESS,
    /** An address, with the first byte's level as an index into the display. */
    LEVEL_AND_ADDRESS,
    /** A count, and that many bytes. */
    BYTES,
    /** A physical size, a logical size, and as many characters as the first says. */
    STRING
  }

  static final int LEVELS = 16;

  private static final @Nullable Operation[] BY_CODE = new Operation[256];

  static {
    for (Operation operation : values()) {
      int codes = operation.operands == Operands.LEVEL_AND_ADDRESS ? LEVELS : 1;
      for (int level = 0; level < codes; level++) {
        BY_CODE[operation.code + level] = operation;
      }
    }
  }

  final Operands operands;
  private final int code;

  Operation(int code) {
    this(code, Operands.NONE);
  }

  Operation(int code, Operands operands) {
    this.code = code;
    this.operands = operands;
  }

  /** The instruction that begins with this byte, if there is one. */
  static @Nullable Operation of(int first) {
    return BY_CODE[first];
  }
}
