package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Catalog.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Changes rows of {@code programs.txt}, keeps its comments, and lines its columns up again. */
final class TableText {
  private static final List<String> HEADING =
      List.of("# machine", "program", "parent", "address", "source");

  private static final String OLD_HEADING =
      "#\\s*machine\\s+program\\s+(parent\\s+)?address\\s+source";

  private static final String ABOVE_THE_RUNGS =
      "# The rungs, which `hop freeze` has added. They are built only to be parents.";

  private TableText() {}

  /** The table with some rows in place of those that have their paths, and some more at its end. */
  static byte[] rewrite(byte[] table, List<Entry> changed, List<Entry> added) {
    // A line is its cells. A comment has one.
    List<List<String>> lines = new ArrayList<>();
    boolean hasRungs = false;
    for (String line : Text.lines(table)) {
      Optional<Entry> row = Catalog.parseLine(Catalog.TABLE, line);
      hasRungs |= row.filter(Entry::isRung).isPresent();
      if (row.isPresent()) {
        lines.add(cells(successor(row.get(), changed)));
      } else {
        lines.add(line.strip().matches(OLD_HEADING) ? HEADING : List.of(line));
      }
    }
    if (!hasRungs) {
      lines.add(List.of(""));
      lines.add(List.of(ABOVE_THE_RUNGS));
    }
    added.forEach(row -> lines.add(cells(row)));
    return Text.join(lines.stream().map(cells -> align(cells, lines)).toList()).getBytes(UTF_8);
  }

  private static Entry successor(Entry old, List<Entry> changed) {
    return changed.stream().filter(row -> row.path().equals(old.path())).findFirst().orElse(old);
  }

  private static List<String> cells(Entry row) {
    String address = "$" + Hex.ofWord(row.address());
    return List.of(row.machine().toString(), row.name(), row.parentage(), address, row.source());
  }

  private static String align(List<String> cells, List<List<String>> lines) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size() - 1; column++) {
      line.append(StringUtils.rightPad(cells.get(column), width(lines, column) + 2));
    }
    return line + cells.get(cells.size() - 1);
  }

  private static int width(List<List<String>> lines, int column) {
    return lines.stream()
        .filter(cells -> cells.size() > 1)
        .mapToInt(cells -> cells.get(column).length())
        .max()
        .orElse(0);
  }
}
