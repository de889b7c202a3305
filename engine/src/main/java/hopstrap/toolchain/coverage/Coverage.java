package hopstrap.toolchain.coverage;

import hopstrap.toolchain.io.Columns;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.source.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * How often each line was reached, by subject and by file. Each report is told its files' names.
 */
public final class Coverage {
  private record Count(Origin line, long visits) {
    Count plus(Count more) {
      return new Count(line, visits + more.visits);
    }
  }

  private final Map<String, Map<Path, Map<Integer, Count>>> subjects = new TreeMap<>();

  Coverage() {}

  void add(String subject, Path file, Origin line, long visits) {
    subjects
        .computeIfAbsent(subject, first -> new TreeMap<>())
        .computeIfAbsent(file, first -> new TreeMap<>())
        .merge(line.number(), new Count(line, visits), Count::plus);
  }

  /** A table with a row for each subject, and below that one for each of its files. */
  public String summary(Function<Path, String> names) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("coverage", "lines", "missed", "reached"));
    subjects.forEach(
        (subject, files) -> {
          rows.add(
              row(subject, files.values().stream().flatMap(f -> f.values().stream()).toList()));
          files.forEach((file, lines) -> rows.add(row("  " + names.apply(file), lines.values())));
        });
    return Columns.of(rows);
  }

  /** The share is rounded down, so that 100% means every line. */
  private static List<String> row(String name, Collection<Count> lines) {
    long reached = reached(lines);
    long permille = 1000 * reached / lines.size();
    return List.of(
        name,
        Text.number(lines.size()),
        Text.number(lines.size() - reached),
        permille / 10 + "." + permille % 10 + "%");
  }

  /** Each line that was never reached, as {@code file:line: text}. */
  public String missed(Function<Path, String> names) {
    List<String> missed = new ArrayList<>();
    byFile()
        .forEach(
            (file, lines) ->
                lines.values().stream()
                    .filter(count -> count.visits() == 0)
                    .map(Count::line)
                    .map(line -> names.apply(file) + ":" + line.number() + ": " + line.text())
                    .forEach(missed::add));
    return Text.join(missed);
  }

  /** A tracefile of lcov, with a record for each file. */
  public String lcov(Function<Path, String> names) {
    List<String> lcov = new ArrayList<>();
    byFile()
        .forEach(
            (file, lines) -> {
              lcov.add("TN:");
              lcov.add("SF:" + names.apply(file));
              lines.forEach((number, count) -> lcov.add("DA:" + number + "," + count.visits()));
              lcov.add("LF:" + lines.size());
              lcov.add("LH:" + reached(lines.values()));
              lcov.add("end_of_record");
            });
    return Text.join(lcov);
  }

  /** Two tools may share a file. */
  private Map<Path, Map<Integer, Count>> byFile() {
    Map<Path, Map<Integer, Count>> merged = new TreeMap<>();
    for (Map<Path, Map<Integer, Count>> files : subjects.values()) {
      files.forEach(
          (file, lines) -> {
            Map<Integer, Count> sums = merged.computeIfAbsent(file, first -> new TreeMap<>());
            lines.forEach((number, count) -> sums.merge(number, count, Count::plus));
          });
    }
    return merged;
  }

  private static long reached(Collection<Count> lines) {
    return lines.stream().filter(count -> count.visits() > 0).count();
  }
}
