package hopstrap.stage0.c02;

import static hopstrap.stage0.c02.Source.EOL;
import static hopstrap.stage0.c02.Source.EOT;

import hopstrap.stage0.Position;
import hopstrap.stage0.c02.Problem.Place;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Turns characters into tokens, one ahead of the parser, and knows where errors point. */
final class Scanner {
  private static final String ESCAPES = "befnrtv\"'\\";
  private static final String ESCAPED = "\b\033\f\n\r\t\013\"'\\";

  private final Map<Place, Position> places = new EnumMap<>(Place.class);

  Source in;
  Token token = Token.END;

  /** The token's letters in upper case if it is a word, else empty. */
  String word = "";

  /** The value of a NUMBER, which a character literal is too, and the characters of a STRING. */
  int number;

  String text = "";

  /** The last name that the parser took. */
  String name = "";

  Scanner(Source in) {
    this.in = in;
  }

  /** Takes the token, and reads the next. */
  void advance() {
    in.echo();
    mark(Place.AFTER);
    word = "";
    skipBlanks();
    while (in.skip(EOL)) {
      skipBlanks();
    }
    if (in.ch == EOT) {
      copy(Place.AFTER, Place.TOKEN);
      token = Token.END;
      return;
    }
    mark(Place.TOKEN);
    in.beginToken();
    if (in.skip('$')) {
      number(16);
    } else if (in.skip('%')) {
      number(2);
    } else if (digit() < 10) {
      number(10);
    } else if (digit() < 36) {
      word();
    } else if (in.ch == '"' || in.ch == '\'') {
      quoted();
    } else {
      punctuation();
    }
  }

  boolean accept(Token wanted) {
    boolean found = token == wanted;
    if (found) {
      advance();
    }
    return found;
  }

  void expect(Token wanted) {
    if (!accept(wanted)) {
      throw error(Problem.EXPECTED, wanted.spelling);
    }
  }

  /** name = letter { letter | digit } */
  void takeName() {
    require(!word.isEmpty(), Problem.NO_NAME);
    require(token == Token.NAME, Problem.RESERVED);
    require(word.length() <= 6, Problem.LONG_NAME);
    name = word;
    copy(Place.TOKEN, Place.NAME);
    advance();
  }

  /** Passes spaces and comments, up to a token or the end of a line. */
  void skipBlanks() {
    while (in.ch == ' ' || in.ch == '\t' || in.ch == '/') {
      if (in.ch == '/') {
        comment();
      } else {
        in.next();
      }
    }
  }

  /** Passes the rest of a line that may hold only comments, and keeps the token's place. */
  void endLine() {
    copy(Place.TOKEN, Place.AFTER);
    skipBlanks();
    require(in.ch == EOL, Problem.AFTER_INCLUDE);
    copy(Place.AFTER, Place.TOKEN);
    in.echo();
  }

  private void comment() {
    mark(Place.TOKEN);
    in.next();
    if (in.ch == '/') {
      while (in.ch != EOL) {
        in.next();
      }
      return;
    }
    require(in.skip('*'), Problem.SLASH);
    do {
      while (!in.skip('*')) {
        require(in.ch != EOT, Problem.OPEN_COMMENT);
        in.next();
      }
    } while (!in.skip('/'));
  }

  /** The character as a digit of base 36, or 36. */
  private int digit() {
    int digit = in.ch < 128 ? Character.digit(in.ch, 36) : -1;
    return digit < 0 ? 36 : digit;
  }

  private void number(int base) {
    token = Token.NUMBER;
    number = 0;
    do {
      require(digit() < base, Problem.DIGIT);
      number = number * base + digit();
      require(number <= 0xFFFF, Problem.LARGE_NUMBER);
      in.next();
    } while (digit() < 36);
  }

  private void word() {
    StringBuilder letters = new StringBuilder();
    for (; digit() < 36; in.next()) {
      letters.append(in.ch);
    }
    word = letters.toString().toUpperCase(Locale.ROOT);
    token = Objects.requireNonNullElse(Token.spelled(word), Token.NAME);
    require(!token.isIn(Token.INT, Token.ALIGNED), Problem.LATER_WORD);
  }

  private void quoted() {
    char quote = in.ch;
    text = "";
    for (in.next(); !in.skip(quote); in.next()) {
      require(in.ch != EOL, Problem.OPEN_QUOTE);
      require(in.ch >= ' ' && in.ch <= '~', Problem.CHARACTER);
      require(text.length() < 255, Problem.LONG_STRING);
      text += in.skip('\\') ? escape() : in.ch;
    }
    token = Token.STRING;
    if (quote == '\'') {
      require(text.length() == 1, Problem.ONE_CHARACTER);
      token = Token.NUMBER;
      number = text.charAt(0);
    }
  }

  private char escape() {
    int index = ESCAPES.indexOf(in.ch);
    require(index >= 0, Problem.ESCAPE);
    return ESCAPED.charAt(index);
  }

  private void punctuation() {
    String first = String.valueOf(in.ch);
    Token single = Token.spelled(first);
    if (single == null) {
      throw error(Problem.CHARACTER);
    }
    in.next();
    Token pair = Token.spelled(first + in.ch);
    token = pair == null ? single : pair;
    if (pair != null) {
      in.next();
    }
    require(token != Token.C_UNEQUAL, Problem.NOT_EQUAL);
  }

  /** Sets a place to the character that the scan has reached. */
  void mark(Place place) {
    places.put(place, new Position(in.line, in.column + 1));
  }

  private void copy(Place from, Place to) {
    places.put(to, position(from));
  }

  Position position(Place place) {
    return Objects.requireNonNull(places.get(place));
  }

  void require(boolean holds, Problem problem) {
    if (!holds) {
      throw error(problem);
    }
  }

  CompileError error(Problem problem) {
    return error(problem, "");
  }

  CompileError error(Problem problem, String missing) {
    mark(Place.HERE);
    String sentence = problem.sentence.replace("~", "'" + name + "'").replace("^", missing);
    return new CompileError(in.file, position(problem.place).message(sentence));
  }
}
