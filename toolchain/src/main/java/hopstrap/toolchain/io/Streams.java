package hopstrap.toolchain.io;

import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;

/**
 * A command's standard input, output and error.
 *
 * @param terminal whether a person sits at both the input and the output
 */
public record Streams(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
  public static Streams ofProcess() {
    return new Streams(System.in, System.out, System.err, atTerminal());
  }

  /** Flushes standard output, and fails if any of it was lost, as to a full disk. */
  public static void flush(PrintStream out) {
    if (out.checkError()) {
      throw Failure.of("hop", "cannot write to standard output");
    }
  }

  /** From Java 22 on there may be a console with no terminal behind it, and a method to ask. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean atTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
