package hopstrap.stage0.c02;

/**
 * A term or a target: the text of an instruction's operand, and what indexes it. The index is
 * empty, a register, or the name of a variable.
 */
record Operand(String text, String index) {
  static final Operand ZERO = literal(0);

  static Operand literal(int value) {
    return new Operand("#" + Output.hex(value), "");
  }
}
