package hopstrap.stage0.c02;

/**
 * The characters of one open file. A line that has a token is copied to the output as a comment,
 * once the parser has taken that token and so before its code. The 6502 holds a line in pieces of
 * 256 characters, and each piece is copied on its own.
 */
final class Source {
  static final char LINE_END = '\n';
  static final char FILE_END = 0;
  private static final int PIECE = 256;

  final SourceFile file;

  /** Counts the files in the order of their opening, from 0. */
  final int number;

  private final Output out;
  private String text = "";
  private boolean pieceHasToken;
  private String comment = "";

  /** The character that the scan has reached, its line from 1, and its column from 0. */
  char ch = LINE_END;

  int line;
  int column;

  Source(SourceFile file, int number, Output out) {
    this.file = file;
    this.number = number;
    this.out = out;
    nextChar();
  }

  void nextChar() {
    column = ch == LINE_END ? 0 : column + 1;
    if (column % PIECE == 0) {
      echo();
      pieceHasToken = false;
    }
    if (ch == LINE_END) {
      text =
          line < file.lines().size() ? file.lines().get(line) + LINE_END : String.valueOf(FILE_END);
      line++;
    }
    ch = text.charAt(column);
  }

  /** Passes the character if it is this one. */
  boolean skip(char wanted) {
    boolean found = ch == wanted;
    if (found) {
      nextChar();
    }
    return found;
  }

  /** The line from the character that the scan has reached. */
  String rest() {
    return text.substring(column);
  }

  /** Notes that a token begins here. */
  void beginToken() {
    if (!pieceHasToken) {
      pieceHasToken = true;
      comment = text.substring(column, Math.min(text.length() - 1, (column / PIECE + 1) * PIECE));
    }
  }

  /** Writes the comment that is due, if any. */
  void echo() {
    if (!comment.isEmpty()) {
      out.from(file, line);
      out.line(";" + line + ": " + comment);
      comment = "";
    }
  }
}
