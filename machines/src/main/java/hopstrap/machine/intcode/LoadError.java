package hopstrap.machine.intcode;

/** A fault in the octal text of a program, at a line and a column that count from 1. */
public final class LoadError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;

  LoadError(int line, int column, String text) {
    super(text);
    this.line = line;
    this.column = column;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }
}
