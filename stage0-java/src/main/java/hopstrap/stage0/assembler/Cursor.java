package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;

/** Steps through the characters of one line. Blanks may stand between any two tokens. */
final class Cursor {
  /** What {@link #peek} gives where the statement ends, with a comment or without. */
  static final char END = ';';

  private static final char NOT_ASCII = 0x7F;

  private final Line line;
  private int position;

  Cursor(Line line) {
    this.line = line;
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
    char c = atLineEnd() ? END : line.text().charAt(position);
    if (c >= NOT_ASCII) {
      throw new Place(line.number(), position + 1).error("only a comment may go beyond ASCII");
    }
    return Character.toUpperCase(c);
  }

  boolean atLineEnd() {
    return position == line.text().length();
  }

  /** Takes the very next character as it is written. The line must have one. */
  char take() {
    adjacent();
    return line.text().charAt(position++);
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
    StringBuilder word = new StringBuilder();
    if (Character.isLetter(peek())) {
      while (Character.isLetterOrDigit(adjacent())) {
        word.append(Character.toUpperCase(take()));
      }
    }
    return word.toString();
  }
}
