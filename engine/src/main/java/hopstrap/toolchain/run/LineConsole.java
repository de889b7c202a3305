package hopstrap.toolchain.run;

import hopstrap.machine.Console;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * A terminal for a machine that reads by lines and echoes nothing. It shows a line as it is typed,
 * lets the last character be taken back, and gives out the keys once the line is complete.
 */
public final class LineConsole implements Console {
  private static final int RUBOUT = 0x7F;

  private final Console terminal;

  /** The line that is being typed. */
  private final StringBuilder line = new StringBuilder();

  /** The keys of the last complete line that have not been given out. */
  private final Queue<Integer> complete = new ArrayDeque<>();

  public LineConsole(Console terminal) {
    this.terminal = terminal;
  }

  @Override
  public int read(boolean wait) {
    if (complete.isEmpty() && (!wait || !gather())) {
      return NO_KEY;
    }
    return complete.isEmpty() ? END : complete.remove();
  }

  @Override
  public void write(int character) {
    terminal.write(character);
  }

  /** Reads on, and returns whether that has reached the end of a line, or of the input. */
  private boolean gather() {
    int key;
    do {
      key = terminal.read(true);
      if (key == NO_KEY) {
        return false;
      } else if (key == RUBOUT || key == '\b') {
        takeBack();
      } else if (key >= 0) {
        line.append((char) key);
        terminal.write(key);
      }
    } while (key != '\n' && key != END);
    line.toString().chars().forEach(complete::add);
    line.setLength(0);
    return true;
  }

  private void takeBack() {
    if (!line.isEmpty()) {
      line.setLength(line.length() - 1);
      "\b \b".chars().forEach(terminal::write);
    }
  }
}
