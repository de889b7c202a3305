package hopstrap.toolchain.debug;

/** A command that cannot be obeyed, and has changed nothing. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Mistake(String why) {
    super(why);
  }
}
