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
 * Control-D ends the input. Control-C restores the terminal and ends {@code hop}.
 */
final class TerminalConsole implements HostConsole {
  /** The exit status that a shell expects after Control-C. */
  private static final int INTERRUPTED = 130;

  private static final int CONTROL_C = 0x03;
  private static final int CONTROL_D = 0x04;

  /** The least time between two looks for a key, for a program that is not waiting for one. */
  private static final long NANOS_BETWEEN_LOOKS = 10_000_000;

  private final Terminal terminal;
  private final Attributes before;
  private final Display display;
  private long lastLook = System.nanoTime();
  private boolean ended;
  private boolean midLine;

  private TerminalConsole(Terminal terminal, PrintStream out) {
    this.terminal = terminal;
    this.before = terminal.enterRawMode();
    this.display = new Display(out);
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, true);
    raw.setControlChar(Attributes.ControlChar.VINTR, CONTROL_C);
    terminal.setAttributes(raw);
    terminal.handle(Terminal.Signal.INT, signal -> giveUp());
  }

  /** The process's terminal, unless JLine cannot control it. */
  static Optional<HostConsole> open(PrintStream out) {
    try {
      TerminalBuilder builder = TerminalBuilder.builder().system(true).dumb(false);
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

  /** Halts at once. An orderly exit would close the terminal, which reads as the end of input. */
  private void giveUp() {
    terminal.setAttributes(before);
    Runtime.getRuntime().halt(INTERRUPTED);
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
    try (terminal) {
      terminal.setAttributes(before);
      if (midLine) {
        write('\n');
      }
      flush();
    } catch (IOException e) {
      throw Failure.of("hop", "cannot restore the terminal: " + e.getMessage());
    }
  }
}
