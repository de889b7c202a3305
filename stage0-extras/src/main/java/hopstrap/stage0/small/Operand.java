package hopstrap.stage0.small;

/**
 * Where a value is. It stays there until it is used, so that most values become the operand of one
 * instruction.
 *
 * @param text the operand of that instruction
 * @param value the value itself, if it is a constant
 */
record Operand(Mode mode, String text, int value) {
  static final Operand ACCUMULATOR = new Operand(Mode.ACCUMULATOR, "", 0);

  /** An indexed operand relies on Y, and must be used before Y changes. */
  enum Mode {
    CONSTANT,
    DIRECT,
    INDEXED,
    ACCUMULATOR
  }

  static Operand constant(int value) {
    return new Operand(Mode.CONSTANT, "#" + value, value);
  }

  static Operand direct(Symbol variable, int offset) {
    return new Operand(Mode.DIRECT, variable.label() + (offset == 0 ? "" : "+" + offset), 0);
  }

  static Operand indexed(String base) {
    return new Operand(Mode.INDEXED, base + ",Y", 0);
  }
}
