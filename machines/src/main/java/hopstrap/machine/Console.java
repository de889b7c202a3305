package hopstrap.machine;

/**
 * The keyboard and the screen, as the host sees them: ASCII, with LF as the line end both ways.
 * Each machine converts to and from its own codes.
 */
public interface Console {
  /** What {@link #read} returns when no key has been pressed yet. */
  int NO_KEY = -1;

  /** What {@link #read} returns when no key will ever come. */
  int END = -2;

  /**
   * The next key, {@link #NO_KEY} or {@link #END}.
   *
   * @param wait whether the program has nothing to do until a key comes, so that the call may block
   */
  int read(boolean wait);

  void write(int character);
}
