package hopstrap.toolchain.run;

import hopstrap.machine.Console;
import hopstrap.toolchain.io.Streams;

/** The user's keyboard and screen: a terminal, or standard input and output. */
public interface HostConsole extends Console, AutoCloseable {
  static HostConsole open(Streams streams) {
    if (streams.terminal()) {
      return TerminalConsole.open(streams.out())
          .orElseGet(() -> new StreamConsole(streams.in(), streams.out()));
    }
    return new StreamConsole(streams.in(), streams.out());
  }

  /** Shows all that has been written. */
  void flush();

  boolean isTerminal();

  @Override
  void close();
}
