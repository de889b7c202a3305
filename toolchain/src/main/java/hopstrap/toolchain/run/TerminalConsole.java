package hopstrap.toolchain.run;

import java.io.PrintStream;
import java.util.Optional;
import org.jline.terminal.Terminal;

/**
 * A terminal in raw mode: the program gets each key as it is pressed, and does its own echoing.
 * Control-D ends the input. Control-C restores the terminal and ends {@code hop}.
 */
final class TerminalConsole implements HostConsole {
  /** The exit status that a shell expects after Control-C. */
  private static final int INTERRUPTED = 130;

  private static final int CONTROL_D = 0x04;

  private final Keys keys;
  private final Display display;
  private final Runnable meanwhile;
  private boolean ended;
  private volatile boolean midLine;

  private TerminalConsole(Keys keys, PrintStream out, Runnable meanwhile) {
    this.meanwhile = meanwhile;
    this.keys = keys;
    this.display = new Display(out);
    keys.terminal().handle(Terminal.Signal.INT, signal -> giveUp());
    keys.grab();
  }

  /** The process's terminal, unless JLine cannot control it. */
  static Optional<HostConsole> open(PrintStream out, Runnable meanwhile) {
    return Keys.open().map(keys -> new TerminalConsole(keys, out, meanwhile));
  }

  @Override
  public int read(boolean wait) {
    while (!ended) {
      int key = keys.next(wait, this::flush);
      ended = key == END || key == CONTROL_D;
      if (!ended && (key != NO_KEY || !wait)) {
        return key;
      }
      meanwhile.run();
    }
    return END;
  }

  /** Halts at once. An orderly exit would close the terminal, which reads as the end of input. */
  private void giveUp() {
    keys.release();
    if (midLine) {
      keys.terminal().writer().append('\n').flush();
    }
    Runtime.getRuntime().halt(INTERRUPTED);
  }

  @Override
  public void write(int character) {
    display.write(character);
    midLine = character != '\n';
  }

  @Override
  public void flush() {
    display.flush();
  }

  @Override
  public boolean isTerminal() {
    return true;
  }

  @Override
  public void close() {
    keys.close();
    if (midLine) {
      write('\n');
    }
    flush();
  }
}
