package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Text;
import org.apache.commons.lang3.StringUtils;

/**
 * A line that goes into a translator or comes out of one, in seven-bit text. Its origin is the line
 * that the user wrote, however many translations lie between.
 */
public record Line(String text, Origin origin) {
  /** A line as the user wrote it. Of the blanks at its end only the first can mean anything. */
  public static Line of(Origin origin) {
    String text = Text.toAscii(origin.text());
    return new Line(StringUtils.left(text, text.stripTrailing().length() + 1), origin);
  }

  /**
   * The column of the origin that a column of this line stands for. That is exact where the line
   * was copied from its origin, and is the start of the origin's text where it was generated.
   */
  public int originColumn(int column) {
    String written = Text.toAscii(origin.text());
    int copiedAt = written.indexOf(text);
    return copiedAt >= 0
        ? copiedAt + column
        : written.length() - written.stripLeading().length() + 1;
  }
}
