package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;

/** Steps through the characters of one line. Blanks may stand between any two tokens. */
final class Cursor {
  /** What {@link #peek} gives where the statement ends, with a comment or without. */
  static final char END = ';';

  /** Only a comment may reach beyond this column. */
  private static final int LAST_COLUMN = 254;

  private final Line line;
  private int position;

  Cursor(Line line) {
    this.line = line;
  }

  static boolean isLetter(char c) {
    return c >= 'A' && c <= 'Z';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  Line line() {
    return line;
  }

  /** A second cursor at the same point, to look ahead with. */
  Cursor copy() {
    Cursor copy = new Cursor(line);
    copy.position = position;
    return copy;
  }

  /** Where the next token begins. */
  Place place() {
    peek();
    return adjacentPlace();
  }

  Place adjacentPlace() {
    return new Place(line.number(), position + 1);
  }

  /** The first character of the next token, in upper case. */
  char peek() {
    while (adjacent() == ' ' || adjacent() == '\t') {
      position++;
    }
    return adjacent();
  }

  /** The very next character, even a blank, in upper case. */
  char adjacent() {
    if (position == line.text().length()) {
      return END;
    }
    if (position == LAST_COLUMN) {
      throw adjacentPlace().error("the line is too long");
    }
    char c = line.text().charAt(position);
    return c >= 'a' && c <= 'z' ? Character.toUpperCase(c) : c;
  }

  /** Takes the very next character as it is written. The line must have one. */
  char take() {
    adjacent();
    return line.text().charAt(position++);
  }

  /** Takes the next character after the quote that stands at a place. */
  char quoted(Place quote) {
    if (position == line.text().length()) {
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
    position += found ? 1 : 0;
    return found;
  }

  void expect(char c) {
    if (!accept(c)) {
      throw place().error("expected " + c);
    }
  }

  /** word = letter { letter | digit }. Gives it in upper case, or "" if none comes next. */
  String word() {
    peek();
    return adjacentWord();
  }

  String adjacentWord() {
    StringBuilder word = new StringBuilder();
    while (isLetter(adjacent()) || (isDigit(adjacent()) && !word.isEmpty())) {
      word.append(Character.toUpperCase(take()));
    }
    return word.toString();
  }
}
