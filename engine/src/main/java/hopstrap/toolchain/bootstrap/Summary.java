package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.io.Text;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table and the sentence that close a bootstrap. */
public final class Summary {
  private Summary() {}

  /** For each program: the size and hash of its binary, and the cycles that building it took. */
  public static String table(List<Built> programs) {
    return heading() + "\n" + Text.join(programs.stream().map(Summary::figures).toList());
  }

  /** The same, with the stage at which each settled and with what first built it. */
  public static String history(List<Built> programs) {
    StringBuilder table = new StringBuilder(history(heading(), "settled", "first built by"));
    for (Built built : programs) {
      Built.History history = built.history();
      table.append(history(figures(built), "stage " + history.settled(), history.firstBuilder()));
    }
    return table.toString();
  }

  /** The last stage of the bootstrap that built these programs. */
  public static int lastStage(List<Built> programs) {
    return Math.max(Bootstrap.FEWEST_STAGES, settled(programs) + 1);
  }

  /** Those of its stages that are equal, such as "Stages 2 and 3". */
  public static String equalStages(List<Built> programs) {
    int last = lastStage(programs);
    return IntStream.range(settled(programs), last)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", "Stages ", " and " + last));
  }

  private static int settled(List<Built> programs) {
    return programs.stream().mapToInt(built -> built.history().settled()).max().orElse(1);
  }

  private static String heading() {
    return figures("program", "bytes", "cycles", "time at 1 MHz", "SHA-256");
  }

  private static String figures(Built built) {
    return figures(
        built.program().path(),
        Text.number(built.bytes()),
        Text.number(built.cycles()),
        built.time(),
        built.hash());
  }

  private static String figures(
      String name, String bytes, String cycles, String time, String hash) {
    return String.format(Locale.ROOT, "%-19s %7s %12s %14s  %s", name, bytes, cycles, time, hash);
  }

  private static String history(String figures, String settled, String firstBuilder) {
    return String.format(Locale.ROOT, "%-73s  %-7s  %s\n", figures, settled, firstBuilder);
  }
}
