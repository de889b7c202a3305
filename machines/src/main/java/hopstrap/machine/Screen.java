package hopstrap.machine;

/**
 * The console's screen, for a program that was written for a teletype. CR, LF, CR LF, LF CR and CR
 * CR LF each become one LF. NULs, which only gave the carriage time to return, are dropped.
 *
 * <p>A CR shows at once, since the LF after it may never come. One on an empty line shows nothing,
 * as on a teletype, unless the program has never printed an LF and so has no other line end.
 */
public final class Screen {
  private final Console console;
  private boolean lineEmpty = true;
  private boolean usesLineFeeds;

  /** Whether a CR has ended the line already, so that the LF after it must not. */
  private boolean endedByReturn;

  public Screen(Console console) {
    this.console = console;
  }

  public void print(int character) {
    switch (character) {
      case 0 -> {}
      case '\r' -> {
        if (!lineEmpty || !usesLineFeeds) {
          write('\n');
          endedByReturn = true;
        }
      }
      case '\n' -> {
        if (!endedByReturn) {
          write('\n');
        }
        endedByReturn = false;
        usesLineFeeds = true;
      }
      default -> {
        write(character);
        endedByReturn = false;
      }
    }
  }

  private void write(int character) {
    console.write(character);
    lineEmpty = character == '\n';
  }
}
