package hopstrap.stage0.grasshopper;

import hopstrap.stage0.Line;
import hopstrap.stage0.Position;
import java.util.Iterator;
import java.util.List;

/** The source, a character at a time and without its editor line numbers: the thesis's SRCMGR. */
final class Source {
  static final char LINE_END = '\r';
  static final char FILE_END = 0x1B;

  private final Iterator<Line> lines;
  private Line line = new Line(1, "");
  private int index;

  /** The character that the scan has come to. */
  char ch = LINE_END;

  Source(List<Line> lines) {
    this.lines = lines.iterator();
    step();
  }

  Position position() {
    return new Position(line.number(), index + 1);
  }

  /** Returns the current character and moves on to the next. */
  char step() {
    char passed = ch;
    if (passed != LINE_END) {
      index++;
      ch = characterAtIndex();
    } else if (lines.hasNext()) {
      line = lines.next();
      index = 0;
      while (isDigit(characterAtIndex())) {
        index++;
      }
      ch = characterAtIndex();
    } else {
      ch = FILE_END;
    }
    return passed;
  }

  private char characterAtIndex() {
    return index < line.text().length() ? line.text().charAt(index) : LINE_END;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isUpper(int c) {
    return c >= 'A' && c <= 'Z';
  }

  static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }
}
