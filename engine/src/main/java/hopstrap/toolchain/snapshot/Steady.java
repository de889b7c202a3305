package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Library;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes out of a message the numbers that move whenever the library or the code grows. */
final class Steady {
  private static final Pattern PLACE = Pattern.compile("^(\\S+?):\\d+:\\d+(?=: )");
  private static final Pattern CODE_ADDRESS = Pattern.compile(", at code address \\d+$");
  private static final Pattern ADDRESS = Pattern.compile("\\$(\\p{XDigit}{4})\\b");

  private Steady() {}

  /** Diagnostics, in which a place in the library is only its file. */
  static String diagnostics(List<String> reports) {
    return Text.join(
        reports.stream()
            .flatMap(report -> Text.split(report).stream())
            .map(line -> Library.isCarried(line) ? PLACE.matcher(line).replaceFirst("$1") : line)
            .map(line -> CODE_ADDRESS.matcher(line).replaceFirst(""))
            .toList());
  }

  /** A fault, in which each address within a program is the line that made the byte there. */
  static String fault(String message, Program program) {
    StringBuilder steady = new StringBuilder();
    int copied = 0;
    for (MatchResult found : Text.matches(ADDRESS, message).toList()) {
      steady.append(message, copied, found.start());
      steady.append(place(Integer.parseInt(found.group(1), 16), program).orElse(found.group()));
      copied = found.end();
    }
    return steady + message.substring(copied);
  }

  private static Optional<String> place(int address, Program program) {
    if (address == program.image().end()) {
      return Optional.of("the end of the program");
    }
    return program.rows().stream()
        .filter(row -> row.code().address() <= address && address < row.code().end())
        .map(row -> row.line().origin())
        .map(line -> line.file() + (Library.isCarried(line.file()) ? "" : ":" + line.number()))
        .findFirst();
  }
}
