package hopstrap.toolchain.run;

import hopstrap.machine.Console;
import java.io.PrintStream;

/**
 * The person who watches a run, or the script that stands in for one.
 *
 * @param err where remarks go
 */
public record User(Console console, boolean traces, PrintStream err) implements Onlooker {
  @Override
  public boolean isTyping() {
    return console instanceof HostConsole host && host.isTerminal();
  }

  @Override
  public void remark(String line) {
    if (console instanceof HostConsole host) {
      host.remark(line, err);
    }
  }

  @Override
  public boolean resumes(String line) {
    if (!isTyping()) {
      return false;
    }
    remark(line + "\nEnter goes on, and Ctrl-D stops.");
    int key;
    do {
      key = console.read(true);
    } while (key != '\n' && key != Console.END);
    return key == '\n';
  }
}
