package hopstrap.machine.teaching;

/** An error that ends the translation of a line, or a run. Whoever catches it knows the line. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem problem;
  private final int column;
  private final String why;

  Refusal(Problem problem, int column, String why) {
    super(why, null, false, false);
    this.problem = problem;
    this.column = column;
    this.why = why;
  }

  /** An error of a run, which stands at its statement's operand. */
  Refusal(Problem problem, String why) {
    this(problem, 0, why);
  }

  Message in(int line) {
    return problem.at(line, column, why);
  }

  Message at(Statement statement) {
    return statement.message(problem, why);
  }
}
