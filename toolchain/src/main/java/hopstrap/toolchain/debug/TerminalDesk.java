package hopstrap.toolchain.debug;

import hopstrap.toolchain.run.HostConsole;
import hopstrap.toolchain.run.Keys;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;

/**
 * A desk at a terminal. Commands are read with editing, history and completion. While the program
 * runs it gets each key as it is pressed, and Control-C brings the prompt back.
 */
final class TerminalDesk extends Desk implements HostConsole {
  private final Keys keys;
  private volatile boolean interrupted;

  private TerminalDesk(Keys keys, PrintStream out) {
    super(out);
    this.keys = keys;
    keys.terminal().handle(Terminal.Signal.INT, signal -> interrupted = true);
  }

  /** The process's terminal, unless JLine cannot control it. */
  static Optional<TerminalDesk> open(PrintStream out) {
    return Keys.open().map(keys -> new TerminalDesk(keys, out));
  }

  /** An editor of command lines, in which no character has a special meaning. */
  LineReader editor(Completer completer) {
    return LineReaderBuilder.builder()
        .terminal(keys.terminal())
        .completer(completer)
        .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(new char[0]))
        .variable(LineReader.HISTORY_FILE, historyFile())
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.CASE_INSENSITIVE, true)
        .option(LineReader.Option.INSERT_TAB, false)
        .build();
  }

  /** The next command, or nothing after Control-D. Control-C discards the line. */
  Optional<String> ask(LineReader editor, String prompt) {
    endLine();
    flush();
    try {
      return Optional.of(editor.readLine(prompt));
    } catch (UserInterruptException discarded) {
      return ask(editor, prompt);
    } catch (EndOfFileException ended) {
      return Optional.empty();
    }
  }

  @Override
  void whileRunning(Runnable running) {
    interrupted = false;
    keys.grab();
    try {
      running.run();
    } finally {
      keys.release();
    }
  }

  @Override
  boolean isInterrupted() {
    return interrupted;
  }

  @Override
  public int read(boolean wait) {
    int key = super.read(wait);
    if (key != END) {
      return key;
    }
    do {
      key = keys.next(wait, this::flush);
    } while (key == NO_KEY && wait && !interrupted);
    return key == NO_KEY && interrupted ? END : key;
  }

  @Override
  public boolean isTerminal() {
    return true;
  }

  @Override
  public void close() {
    keys.close();
    super.close();
  }

  private static Path historyFile() {
    String state = System.getenv("XDG_STATE_HOME");
    Path folder =
        state == null || state.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".local", "state")
            : Path.of(state);
    return folder.resolve("hopstrap").resolve("history");
  }
}
