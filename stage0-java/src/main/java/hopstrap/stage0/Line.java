package hopstrap.stage0;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of text. In a compiler's output the number is that of the source line it came from, so
 * that the assembler's errors point into the source too.
 */
public record Line(int number, String text) {
  /** The lines of a text, numbered from 1. */
  public static List<Line> split(String text) {
    List<Line> lines = new ArrayList<>();
    for (String line : text.split("\r\n|\r|\n", -1)) {
      lines.add(new Line(lines.size() + 1, line));
    }
    if (lines.get(lines.size() - 1).text().isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }
}
