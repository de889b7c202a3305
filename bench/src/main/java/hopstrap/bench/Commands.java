package hopstrap.bench;

import java.util.List;
import java.util.stream.Stream;

/** Times the commands that users wait for, as whole processes. */
final class Commands {
  private static final double MEGABYTE = 1e6;

  private Commands() {}

  static Table table() {
    Table table = new Table("command", "time", "peak memory");
    add(table, "", "./hop", "bootstrap");
    add(table, "30\n4\n200\n\n", "./hop", "run", "examples/sort.c02");
    add(table, "", "./hop", "run", "examples/hello.ghp");
    return table;
  }

  private static void add(Table table, String input, String... command) {
    List<Timed> runs =
        Stream.generate(() -> Timed.run(List.of(command), input)).limit(Timed.RUNS).toList();
    long peak = runs.stream().mapToLong(Timed::peakBytes).max().orElseThrow();
    table.add(
        "`" + String.join(" ", command) + "`",
        Timed.describe(runs),
        peak == 0 ? "unknown" : Table.decimal(0, peak / MEGABYTE) + " MB");
  }
}
