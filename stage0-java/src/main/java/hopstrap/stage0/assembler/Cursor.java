package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import hopstrap.stage0.Position;
import java.util.Locale;

/** Steps through the characters of one line. Blanks may stand between any two tokens. */
final class Cursor {
  /** What {@link #peek} gives where the statement ends, with a comment or without. */
  static final char END = ';';

  /** Only a comment may reach beyond this column. */
  private static final int LAST_COLUMN = 254;

  private final Line line;
  private int index;

  Cursor(Line line) {
    this.line = line;
  }

  static boolean isLetter(char c) {
    return c >= 'A' && c <= 'Z';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** character = letter | digit | "_" */
  static boolean isInName(char c) {
    return isLetter(c) || isDigit(c) || c == '_';
  }

  Line line() {
    return line;
  }

  /** A second cursor at the same point, to look ahead with. */
  Cursor copy() {
    Cursor copy = new Cursor(line);
    copy.index = index;
    return copy;
  }

  /** Where the next token begins. */
  Position position() {
    peek();
    return adjacentPosition();
  }

  Position adjacentPosition() {
    return new Position(line.number(), index + 1);
  }

  /** The first character of the next token, in upper case. */
  char peek() {
    while (adjacent() == ' ' || adjacent() == '\t') {
      take();
    }
    return adjacent();
  }

  /** The very next character, even a blank, in upper case. */
  char adjacent() {
    if (index == line.text().length()) {
      return END;
    }
    char c = line.text().charAt(index);
    return c >= 'a' && c <= 'z' ? Character.toUpperCase(c) : c;
  }

  /** Takes the very next character as it is written. The line must have one. */
  char take() {
    char c = line.text().charAt(index++);
    if (index == LAST_COLUMN && index < line.text().length()) {
      throw adjacentPosition().error("the line is too long");
    }
    return c;
  }

  /** Takes the next character after the quote that stands at a position. */
  char quoted(Position quote) {
    if (index == line.text().length()) {
      throw quote.error("the line ends inside quotes");
    }
    char c = take();
    if (c < ' ' || c > '~') {
      throw quote.error("only printable ASCII may stand in quotes");
    }
    return c;
  }

  /** Takes the next token if it is this character. */
  boolean accept(char c) {
    return peek() == c && acceptAdjacent(c);
  }

  boolean acceptAdjacent(char c) {
    boolean found = adjacent() == c;
    if (found) {
      take();
    }
    return found;
  }

  void expect(char c) {
    if (!accept(c)) {
      throw position().error("expected " + c);
    }
  }

  /** word = letter { character }. Gives it in upper case, or "" if none comes next. */
  String word() {
    peek();
    return adjacentWord();
  }

  String adjacentWord() {
    return isLetter(adjacent()) ? span().toUpperCase(Locale.ROOT) : "";
  }

  /** Takes the characters of a name that come at once, as they are written. */
  String span() {
    int start = index;
    while (isInName(adjacent())) {
      take();
    }
    return line.text().substring(start, index);
  }
}
