package hopstrap.toolchain.io;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Lays out a table of figures. */
public final class Columns {
  private Columns() {}

  /** The rows, with the first cell of each to the left of its column and the rest to the right. */
  public static String of(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    return Text.join(rows.stream().map(row -> line(row, widths)).toList());
  }

  private static String line(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder(StringUtils.rightPad(row.get(0), widths[0]));
    for (int column = 1; column < widths.length; column++) {
      line.append("  ").append(StringUtils.leftPad(row.get(column), widths[column]));
    }
    return line.toString().stripTrailing();
  }
}
