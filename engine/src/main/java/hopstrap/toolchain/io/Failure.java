package hopstrap.toolchain.io;

/** Ends a command with exit status 1. Its message is complete and goes to standard error. */
public class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A failure whose report is already laid out, such as a diagnostic with its line and caret. */
  public Failure(String report) {
    super(report);
  }

  /** A failure that concerns a whole file, or {@code hop} itself: {@code subject: error: what}. */
  public static Failure of(Object subject, String what) {
    return new Failure(subject + ": error: " + what);
  }
}
