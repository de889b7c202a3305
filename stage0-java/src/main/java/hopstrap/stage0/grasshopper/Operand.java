package hopstrap.stage0.grasshopper;

/** An operand of one byte: how it is addressed, and its text in assembly language. */
record Operand(Mode mode, String text) {
  /** Each mode with the instructions that lack it: Table 3.3. */
  enum Mode {
    REGISTER(""),
    CONSTANT(""),
    DIRECT(""),
    ARRAY_X("CPX CPY LDX STX STY"),
    ARRAY_Y("INC DEC CPX CPY LDY STX STY"),
    ZEROPAGE_X("CPX CPY LDX STX"),
    ZEROPAGE_Y("INC DEC CPX CPY LDY STY"),
    INDIRECT("INC DEC CPX CPY LDX LDY STX STY");

    private final String lacking;

    Mode(String lacking) {
      this.lacking = lacking;
    }
  }

  static final Operand A = new Operand(Mode.REGISTER, "A");

  /** The compiler's own byte, for a register that must be an instruction's memory operand. */
  static final Operand SCRATCH = new Operand(Mode.DIRECT, "XM0000");

  static final Operand ONE = new Operand(Mode.CONSTANT, "#1");

  boolean isRegister() {
    return mode == Mode.REGISTER;
  }

  /** Whether this is GENERAL, not SPECIAL, for the instruction. */
  boolean suits(String mnemonic) {
    return !mode.lacking.contains(mnemonic);
  }
}
