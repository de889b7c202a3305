package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.Columns;
import hopstrap.toolchain.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** How the sizes and the cycles of programs differ between two tries of each. */
public final class Movements {
  private final List<List<String>> rows = new ArrayList<>();
  private final Total bytes = new Total();
  private final Total cycles = new Total();

  /** The sums of one measure, over the programs that have it both times. */
  private static final class Total {
    private long before;
    private long after;

    /** Adds a program's two figures, and returns them as three cells. */
    List<String> add(OptionalLong old, OptionalLong now) {
      if (old.isEmpty() || now.isEmpty()) {
        return List.of(cell(old), cell(now), "");
      }
      before += old.getAsLong();
      after += now.getAsLong();
      return cells(old.getAsLong(), now.getAsLong());
    }
  }

  public void add(String name, Outcome before, Outcome after) {
    if (before instanceof Outcome.Taken old && after instanceof Outcome.Taken now) {
      List<String> row =
          row(name, bytes.add(old.size(), now.size()), cycles.add(old.cycles(), now.cycles()));
      if (!old.size().equals(now.size()) || !old.cycles().equals(now.cycles())) {
        rows.add(row);
      }
    }
  }

  /** A table of the programs that have moved, and the totals of all. */
  public String report() {
    if (rows.isEmpty()) {
      return "No size and no count of cycles has moved.\n";
    }
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("", "bytes", "now", "", "cycles", "now", ""));
    table.addAll(rows);
    table.add(row("all", cells(bytes.before, bytes.after), cells(cycles.before, cycles.after)));
    return Columns.of(table);
  }

  private static List<String> row(String name, List<String> bytes, List<String> cycles) {
    return Stream.of(List.of(name), bytes, cycles).flatMap(List::stream).toList();
  }

  private static List<String> cells(long before, long after) {
    return List.of(Text.number(before), Text.number(after), change(before, after));
  }

  /** A percentage, or a factor where that would be in the thousands. */
  private static String change(long before, long after) {
    if (before == after || before == 0) {
      return "";
    }
    return after / before > 10
        ? "x" + Text.number(after / before)
        : String.format(Locale.ROOT, "%+.1f%%", 100.0 * (after - before) / before);
  }

  private static String cell(OptionalLong figure) {
    return figure.isPresent() ? Text.number(figure.getAsLong()) : "-";
  }
}
