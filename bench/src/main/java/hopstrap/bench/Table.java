package hopstrap.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** A table in Markdown, with its columns lined up so that it reads on a terminal too. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(String... headings) {
    add(headings);
  }

  static String decimal(int places, double value) {
    return String.format(Locale.ROOT, "%,." + places + "f", value);
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(rows.stream().map(row -> line(row, ' ')).toList());
    lines.add(1, line(rows.get(0).stream().map(heading -> "").toList(), '-'));
    return String.join("", lines);
  }

  private String line(List<String> cells, char padding) {
    return IntStream.range(0, cells.size())
        .mapToObj(column -> StringUtils.rightPad(cells.get(column), width(column), padding))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}
