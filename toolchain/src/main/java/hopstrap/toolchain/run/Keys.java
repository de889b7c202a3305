package hopstrap.toolchain.run;

import hopstrap.machine.Console;
import hopstrap.toolchain.io.Failure;
import java.io.IOException;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;

/** The keys of the process's terminal, taken one at a time for a running program. */
public final class Keys {
  private static final int CONTROL_C = 0x03;

  /** The longest that one wait for a key lasts. */
  private static final long MILLIS_PER_WAIT = 50;

  /** The least time between two looks for a key, for a program that is not waiting for one. */
  private static final long NANOS_BETWEEN_LOOKS = 10_000_000;

  private final Terminal terminal;
  private final Attributes usual;
  private long lastLook = System.nanoTime();

  private Keys(Terminal terminal) {
    this.terminal = terminal;
    this.usual = terminal.getAttributes();
  }

  /** Those of the process's terminal, unless JLine cannot control it. */
  public static Optional<Keys> open() {
    try {
      TerminalBuilder builder = TerminalBuilder.builder().system(true).dumb(false);
      return Optional.of(new Keys(builder.graphemeCluster(false).build()));
    } catch (IOException | IllegalStateException noTerminal) {
      return Optional.empty();
    }
  }

  public Terminal terminal() {
    return terminal;
  }

  /** From now on each key arrives as it is pressed, with no echo. Control-C is still a signal. */
  public void grab() {
    terminal.enterRawMode();
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, true);
    raw.setControlChar(Attributes.ControlChar.VINTR, CONTROL_C);
    terminal.setAttributes(raw);
  }

  /** Makes the terminal as it was found. */
  public void release() {
    terminal.setAttributes(usual);
  }

  /**
   * The next key, as {@link Console#read} gives it, except that a wait may end with no key.
   *
   * @param show is called before the keyboard is looked at, so that a prompt can be seen
   */
  public int next(boolean wait, Runnable show) {
    if (!wait && System.nanoTime() - lastLook < NANOS_BETWEEN_LOOKS) {
      return Console.NO_KEY;
    }
    show.run();
    int key;
    try {
      key = terminal.reader().read(wait ? MILLIS_PER_WAIT : 1);
    } catch (IOException e) {
      throw Failure.of("hop", "cannot read the terminal: " + e.getMessage());
    }
    if (key == NonBlockingReader.READ_EXPIRED) {
      lastLook = System.nanoTime();
      return Console.NO_KEY;
    }
    return key == NonBlockingReader.EOF ? Console.END : key == '\r' ? '\n' : key;
  }

  /** Gives the terminal back. */
  public void close() {
    try (terminal) {
      release();
    } catch (IOException e) {
      throw Failure.of("hop", "cannot restore the terminal: " + e.getMessage());
    }
  }
}
