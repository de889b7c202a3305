package hopstrap.toolchain.run;

import hopstrap.toolchain.io.Failure;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;

/**
 * A terminal in raw mode: the program gets each key as it is pressed, and does its own echoing.
 * Control-D ends the input. Control-C ends {@code hop}, and JLine then restores the terminal.
 */
final class TerminalConsole implements HostConsole {
  private static final int CONTROL_D = 0x04;

  /** The least time between two looks for a key, for a program that is not waiting for one. */
  private static final long NANOS_BETWEEN_LOOKS = 10_000_000;

  private final Terminal terminal;
  private final Attributes before;
  private final Display display;
  private long lastLook = System.nanoTime();
  private boolean ended;

  private TerminalConsole(Terminal terminal, PrintStream out) {
    this.terminal = terminal;
    this.before = terminal.enterRawMode();
    this.display = new Display(out);
  }

  /** The process's terminal, unless JLine cannot control it. */
  static Optional<HostConsole> open(PrintStream out) {
    try {
      TerminalBuilder builder =
          TerminalBuilder.builder().system(true).dumb(false).nativeSignals(false);
      return Optional.of(new TerminalConsole(builder.graphemeCluster(false).build(), out));
    } catch (IOException | IllegalStateException noTerminal) {
      return Optional.empty();
    }
  }

  @Override
  public int read(boolean wait) {
    if (ended) {
      return END;
    }
    if (!wait && System.nanoTime() - lastLook < NANOS_BETWEEN_LOOKS) {
      return NO_KEY;
    }
    flush();
    int key = nextKey(wait);
    if (key == NonBlockingReader.READ_EXPIRED) {
      lastLook = System.nanoTime();
      return NO_KEY;
    }
    ended = key == NonBlockingReader.EOF || key == CONTROL_D;
    return ended ? END : key == '\r' ? '\n' : key;
  }

  private int nextKey(boolean wait) {
    try {
      return wait ? terminal.reader().read() : terminal.reader().read(1);
    } catch (IOException e) {
      throw Failure.of("hop", "cannot read the terminal: " + e.getMessage());
    }
  }

  @Override
  public void write(int character) {
    display.write(character);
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
    try (terminal) {
      terminal.setAttributes(before);
      flush();
    } catch (IOException e) {
      throw Failure.of("hop", "cannot restore the terminal: " + e.getMessage());
    }
  }
}
