package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Text;
import java.nio.file.Path;
import java.util.List;

/**
 * A whole program in one language: what the user wrote, or what a compiler made of it.
 *
 * @param file the file that the user named
 * @param lines what a translator reads, and numbers from 1
 */
public record Source(Path file, Language language, List<Line> lines) {
  public Source {
    lines = List.copyOf(lines);
  }

  public List<String> texts() {
    return lines.stream().map(Line::text).toList();
  }

  /** All the lines, each ended by a line feed. */
  public String text() {
    return Text.join(texts());
  }

  /** The line of a number that a translator gave. One past either end means the nearest line. */
  public Line line(int number) {
    return lines.isEmpty()
        ? Line.of(new Origin(file.toString(), 1, ""))
        : lines.get(Math.max(1, Math.min(number, lines.size())) - 1);
  }

  /** What a translator's message about this source means in the user's own files. */
  public Diagnostic diagnostic(Diagnostic.Severity severity, int number, int column, String text) {
    return new Position(this, number, column).diagnostic(severity, text);
  }
}
