package hopstrap.toolchain.stage;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Source;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what a self-hosted tool printed. Each of them reports {@code NAME:line:column: error: text}
 * and warnings likewise, and ends a good run with a line that begins {@code Done.}
 */
public final class ToolReport {
  private static final Pattern MESSAGE =
      Pattern.compile("^(.+?):(\\d{1,5}):(\\d{1,5}): (error|warning): (.*)$", Pattern.MULTILINE);
  private static final Pattern DONE = Pattern.compile("^Done\\.", Pattern.MULTILINE);

  private ToolReport() {}

  /** Fails if the output filled the medium. The tool knows only the host's name for that file. */
  public static void requireRoom(String screen, Source source, String medium) {
    if (screen.contains(": the disk is full")) {
      throw Failure.of(source.file(), "its translation does not fit on " + medium);
    }
  }

  /**
   * Passes the warnings on, and returns only if the tool succeeded.
   *
   * @param sources the source that the tool knows by each name
   */
  public static void check(
      String screen, Function<String, Source> sources, Consumer<Diagnostic> warnings) {
    passOn(screen, sources, warnings);
    if (!DONE.matcher(screen).find()) {
      throw Failure.of("hop", "a self-hosted tool did not finish. Its screen:\n" + screen.strip());
    }
  }

  /** Passes the warnings on, and throws the first error. */
  public static void passOn(
      String screen, Function<String, Source> sources, Consumer<Diagnostic> warnings) {
    Matcher message = MESSAGE.matcher(screen);
    while (message.find()) {
      int line = Integer.parseInt(message.group(2));
      int column = Integer.parseInt(message.group(3));
      Position position = new Position(sources.apply(message.group(1)), line, column);
      if (message.group(4).equals("error")) {
        throw position.error(message.group(5));
      }
      warnings.accept(position.diagnostic(Severity.WARNING, message.group(5)));
    }
  }
}
