package hopstrap.machine.teaching;

/** The errors and warnings, under their numbers of 1983. Error 0 is a limit of the machine. */
enum Problem {
  STACK(0),
  SHORT_OPERATOR(1),
  SHORT_OPERAND(2),
  UNKNOWN_OPERATOR(3),
  UNDECLARED_VARIABLE(4),
  UNDECLARED_LABEL(5),
  UNRECOGNIZABLE(6),
  NO_OPERATOR(7),
  NO_TECHNIQUE(8),
  NO_OPERAND(9),
  IMPLIED_ONLY(10),
  BRANCH_TECHNIQUE(11),
  JUMP_TECHNIQUE(12),
  IMPROPER_TECHNIQUE(13),
  DUPLICATE_LABEL(14),
  DUPLICATE_VARIABLE(15),
  MISSING_LABEL(16),
  NO_SUCH_LINE(17),
  IMPROPER_OPERAND(18),

  LONG_OPERATOR(1),
  LONG_OPERAND(2),
  CARRIAGE_CONTROL(3);

  private final int number;

  Problem(int number) {
    this.number = number;
  }

  /** This problem at a place, with the words that explain it. */
  Message at(int line, int column, String why) {
    boolean warning = this == LONG_OPERATOR || this == LONG_OPERAND || this == CARRIAGE_CONTROL;
    return new Message(!warning, line, column, why + " (#" + number + ")");
  }
}
