package hopstrap.machine;

/**
 * The console's screen, for a program that was written for a teletype. CR, LF, CR LF, LF CR and CR
 * CR LF each become one LF. NULs, which only gave the carriage time to return, are dropped.
 */
public final class Screen {
  private final Console console;
  private boolean lineEmpty = true;

  /** Whether a CR has ended the line already, so that the LF after it must not. */
  private boolean endedByReturn;

  public Screen(Console console) {
    this.console = console;
  }

  public void print(int character) {
    switch (character) {
      case 0 -> {}
      case '\r' -> {
        if (!lineEmpty) {
          write('\n');
          endedByReturn = true;
        }
      }
      case '\n' -> {
        if (!endedByReturn) {
          write('\n');
        }
        endedByReturn = false;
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
