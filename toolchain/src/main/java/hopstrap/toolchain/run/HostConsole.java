package hopstrap.toolchain.run;

import hopstrap.machine.Console;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Streams;
import java.io.PrintStream;
import java.util.Optional;

/** The user's keyboard and screen: a terminal, or standard input and output. */
public interface HostConsole extends Console, AutoCloseable {
  static HostConsole open(Streams streams) {
    return open(streams, () -> {});
  }

  /** A console that calls {@code meanwhile} many times a second while a terminal has no key. */
  static HostConsole open(Streams streams, Runnable meanwhile) {
    Optional<HostConsole> terminal =
        streams.terminal() ? TerminalConsole.open(streams.out(), meanwhile) : Optional.empty();
    return terminal.orElseGet(() -> new StreamConsole(streams.in(), streams.out()));
  }

  /** Shows all that has been written. */
  void flush();

  boolean isTerminal();

  /** This console, for a machine that reads by lines and echoes nothing. */
  default Console byLines() {
    return isTerminal() ? new LineConsole(this) : this;
  }

  /** Shows a line in step with the program's output, and ends a run that nobody reads any more. */
  default void remark(String line, PrintStream err) {
    flush();
    err.print(line + "\n");
    if (err.checkError()) {
      throw Failure.of("hop", "cannot write to standard error");
    }
  }

  @Override
  void close();
}
