package hopstrap.stage0.micropascal;

import hopstrap.stage0.Position;
import hopstrap.stage0.SourceError;
import hopstrap.stage0.micropascal.Symbol.Kind;
import java.util.Locale;

/**
 * Turns characters into tokens, and looks each name up as it goes. A token is a key word in upper
 * case, a mark, or one of the three kinds below. The relations' marks become their key words.
 */
final class Scanner {
  static final String NAME = "a name";
  static final String NUMBER = "a number";
  static final String STRING = "a string";

  private static final char FILE_END = 0;
  private static final String COMMENT = "";
  private static final String PUNCTUATION = ";(),:[]='{+-<>*/.";
  private static final int MAX_NAME = 32;
  private static final int MAX_STRING = 255;
  private static final int MAX_DEPTH = 200;

  String token = COMMENT;

  /** The spelling of the last name, or the last string. */
  String text = "";

  int number;

  /** What the token in hand names. */
  Symbol symbol = Symbol.undeclared();

  private final String source;
  private final Cursor cursor;
  private final Symbols symbols;
  private final Output out;
  private int at;
  private char ch;
  private int line = 1;
  private int column;
  private int depth;

  Scanner(String source, Cursor cursor, Symbols symbols, Output out) {
    this.source = source;
    this.cursor = cursor;
    this.symbols = symbols;
    this.out = out;
    nextChar();
    advance();
  }

  /** Moves on by one token. */
  void advance() {
    out.catchUp();
    cursor.previous = cursor.here;
    symbol = Symbol.undeclared();
    do {
      for (; ch <= ' '; nextChar()) {
        if (ch == FILE_END) {
          throw cursor.errorAtPrevious("the source stops here, before END and a full stop");
        }
      }
      cursor.here = new Position(line, column);
      token = PUNCTUATION.indexOf(ch) >= 0 ? punctuation() : isDigit() ? number() : word();
    } while (at(COMMENT));
  }

  boolean at(String wanted) {
    return token.equals(wanted);
  }

  boolean accept(String wanted) {
    boolean found = at(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String wanted) {
    expect(wanted, wanted);
  }

  void expect(String wanted, String spelling) {
    if (!accept(wanted)) {
      throw cursor.expected(spelling);
    }
  }

  /** Moves past ( or [ and returns the mark that closes it, or else returns "". */
  String bracket() {
    return accept("(") ? ")" : accept("[") ? "]" : "";
  }

  /** Moves past the name in hand, and returns its symbol. */
  Symbol takeSymbol() {
    Symbol taken = symbol;
    advance();
    return taken;
  }

  /** An error whose sentence begins with the name in hand. */
  SourceError nameError(String rest) {
    return cursor.error("'" + text + "' " + rest);
  }

  void requireDeclared() {
    if (at(NAME) && symbol.kind == Kind.UNDECLARED) {
      throw nameError("is not declared");
    }
  }

  /** The name under which the symbol table knows the label in hand. */
  String label() {
    if (!at(NUMBER)) {
      throw cursor.expected("a label, which is a number");
    }
    return Integer.toString(number);
  }

  /** Counts a statement or a factor that begins. */
  void nest() {
    if (++depth > MAX_DEPTH) {
      throw cursor.error("statements and expressions nest at most " + MAX_DEPTH + " deep");
    }
  }

  void unnest() {
    depth--;
  }

  private void nextChar() {
    if (ch == '\n') {
      if (line == Short.MAX_VALUE) {
        throw new Position(line, 1).error("a source has at most 32767 lines");
      }
      line++;
      column = 0;
    }
    ch = at < source.length() ? source.charAt(at++) : FILE_END;
    if (++column > Short.MAX_VALUE) {
      throw new Position(line, 1).error("a line has at most 32766 characters");
    }
  }

  private boolean skip(char wanted) {
    boolean found = ch == wanted;
    if (found) {
      nextChar();
    }
    return found;
  }

  private boolean isDigit() {
    return ch >= '0' && ch <= '9';
  }

  /** word = letter { letter | digit }, where _ counts as a letter */
  private String word() {
    StringBuilder spelling = new StringBuilder();
    for (; Character.isLetterOrDigit(ch) || ch == '_'; nextChar()) {
      if (spelling.append(ch).length() > MAX_NAME) {
        throw cursor.error("a name has at most " + MAX_NAME + " characters");
      }
    }
    if (spelling.isEmpty()) {
      throw cursor.error("this character means nothing outside a comment or a string");
    }
    text = spelling.toString();
    symbol = symbols.find(text.toUpperCase(Locale.ROOT));
    return symbol.kind == Kind.KEY_WORD ? symbol.name : NAME;
  }

  /** number = digit { digit } */
  private String number() {
    for (number = 0; isDigit(); nextChar()) {
      number = number * 10 + ch - '0';
      if (number > Short.MAX_VALUE) {
        throw cursor.error("a number is at most " + Short.MAX_VALUE);
      }
    }
    return NUMBER;
  }

  /** quoted = "'" { character | "''" } "'", after its first quote */
  private String quoted() {
    StringBuilder characters = new StringBuilder();
    for (; !skip('\'') || ch == '\''; nextChar()) {
      if (ch < ' ' && ch != '\t') {
        throw cursor.error("this string has no closing quote on its line");
      }
      if (ch > '~') {
        throw new Position(line, column).error("a string holds only printable ASCII characters");
      }
      if (characters.append(ch == '\t' ? ' ' : ch).length() > MAX_STRING) {
        throw cursor.error("a string has at most " + MAX_STRING + " characters");
      }
    }
    text = characters.toString();
    return STRING;
  }

  private String punctuation() {
    char first = ch;
    nextChar();
    return switch (first) {
      case '(' -> skip('*') ? comment("*)") : "(";
      case '{' -> comment("}");
      case ':' -> skip('=') ? ":=" : ":";
      case '.' -> skip('.') ? ".." : ".";
      case '=' -> "EQ";
      case '<' -> skip('=') ? "LE" : skip('>') ? "NE" : "LT";
      case '>' -> skip('=') ? "GE" : "GT";
      case '\'' -> quoted();
      default -> String.valueOf(first);
    };
  }

  private String comment(String closer) {
    for (; !source.startsWith(closer, at - 1) || ch == FILE_END; nextChar()) {
      if (ch == FILE_END) {
        throw cursor.error("this comment is never closed");
      }
    }
    for (int i = 0; i < closer.length(); i++) {
      nextChar();
    }
    return COMMENT;
  }
}
