package hopstrap.machine.teaching;

/** The techniques that a group of operators takes, and the error for any other. */
enum Form {
  IMPLIED("-", Problem.IMPLIED_ONLY),
  BRANCH("L#$", Problem.BRANCH_TECHNIQUE),
  JUMP("L#$", Problem.JUMP_TECHNIQUE),
  INDEX("#$VIP", Problem.IMPROPER_TECHNIQUE),
  CELL("$XYVIP", Problem.IMPROPER_TECHNIQUE),
  VALUE("#$XYVIP", Problem.IMPROPER_TECHNIQUE),
  LABEL("L", Problem.IMPROPER_TECHNIQUE),
  VARIABLE("V", Problem.IMPROPER_TECHNIQUE);

  private final String symbols;
  private final Problem refusal;

  Form(String symbols, Problem refusal) {
    this.symbols = symbols;
    this.refusal = refusal;
  }

  boolean takes(Technique technique) {
    return symbols.indexOf(technique.symbol()) >= 0;
  }

  Problem refusal() {
    return refusal;
  }

  /** The symbols, for a message. */
  String choices() {
    return symbols.length() == 1
        ? "only " + symbols
        : "one of " + String.join(" ", symbols.split(""));
  }
}
