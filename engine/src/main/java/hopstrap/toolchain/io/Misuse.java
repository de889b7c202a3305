package hopstrap.toolchain.io;

/** Choices that do not go together, such as a language and a machine. The exit status is 2. */
public final class Misuse extends Failure {
  private static final long serialVersionUID = 1L;

  public Misuse(String why) {
    super(why);
  }
}
