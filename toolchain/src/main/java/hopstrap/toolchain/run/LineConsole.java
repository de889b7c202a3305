package hopstrap.toolchain.run;

import hopstrap.machine.Console;

/**
 * A terminal for a machine that reads by lines and echoes nothing. It shows a line as it is typed,
 * lets the last character be taken back, and gives out the keys once the line is complete.
 */
public final class LineConsole implements Console {
  private static final int RUBOUT = 0x7F;

  private final Console terminal;
  private final StringBuilder line = new StringBuilder();
  private int taken;

  public LineConsole(Console terminal) {
    this.terminal = terminal;
  }

  @Override
  public int read(boolean wait) {
    if (taken == line.length()) {
      if (!wait) {
        return NO_KEY;
      }
      gather();
    }
    return taken < line.length() ? line.charAt(taken++) : END;
  }

  @Override
  public void write(int character) {
    terminal.write(character);
  }

  /** Reads up to the end of a line, or of the input. */
  private void gather() {
    line.setLength(0);
    taken = 0;
    int key;
    do {
      key = terminal.read(true);
      if (key == RUBOUT || key == '\b') {
        takeBack();
      } else if (key >= 0) {
        line.append((char) key);
        terminal.write(key);
      }
    } while (key != '\n' && key != END);
  }

  private void takeBack() {
    if (!line.isEmpty()) {
      line.setLength(line.length() - 1);
      "\b \b".chars().forEach(terminal::write);
    }
  }
}
