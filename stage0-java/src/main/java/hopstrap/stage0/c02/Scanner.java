package hopstrap.stage0.c02;

import static hopstrap.stage0.c02.Source.FILE_END;
import static hopstrap.stage0.c02.Source.LINE_END;

import hopstrap.stage0.Position;
import hopstrap.stage0.c02.Problem.Place;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Turns characters into tokens, one ahead of the parser, and knows where errors point. */
final class Scanner {
  static final int MAX_NAME = 6;

  private static final int MAX_STRING = 255;
  private static final String ESCAPES = "befnrtv\"'\\";
  private static final String ESCAPED = "\b\033\f\n\r\t\013\"'\\";

  private final Map<Place, Position> places = new EnumMap<>(Place.class);

  Source source;
  Token token = Token.END_OF_SOURCE;

  /** The token's letters in upper case if it is a word, else empty. */
  String word = "";

  /** The value of a NUMBER, which a character literal is too, and the characters of a STRING. */
  int number;

  String text = "";

  /** The last name that the parser took. */
  String name = "";

  Scanner(Source source) {
    this.source = source;
  }

  /** Takes the token, and reads the next. */
  void advance() {
    source.echo();
    mark(Place.AFTER);
    word = "";
    skipBlanks();
    while (source.skip(LINE_END)) {
      skipBlanks();
    }
    if (source.ch == FILE_END) {
      copy(Place.AFTER, Place.TOKEN);
      token = Token.END_OF_SOURCE;
      return;
    }
    mark(Place.TOKEN);
    source.beginToken();
    if (source.skip('$')) {
      number(16);
    } else if (source.skip('%')) {
      number(2);
    } else if (digit() < 10) {
      number(10);
    } else if (digit() < 36) {
      word();
    } else if (source.ch == '"' || source.ch == '\'') {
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
    require(word.length() <= MAX_NAME, Problem.LONG_NAME);
    name = word;
    copy(Place.TOKEN, Place.NAME);
    advance();
  }

  /** Passes spaces and comments, up to a token or the end of a line. */
  void skipBlanks() {
    while (source.ch == ' ' || source.ch == '\t' || source.ch == '/') {
      if (source.ch == '/') {
        comment();
      } else {
        source.nextChar();
      }
    }
  }

  /** Passes the rest of a line that may hold only comments, and keeps the token's place. */
  void endLine() {
    copy(Place.TOKEN, Place.AFTER);
    skipBlanks();
    require(source.ch == LINE_END, Problem.AFTER_INCLUDE);
    copy(Place.AFTER, Place.TOKEN);
    source.echo();
  }

  private void comment() {
    mark(Place.TOKEN);
    source.nextChar();
    if (source.ch == '/') {
      while (source.ch != LINE_END) {
        source.nextChar();
      }
      return;
    }
    require(source.skip('*'), Problem.SLASH);
    do {
      while (!source.skip('*')) {
        require(source.ch != FILE_END, Problem.OPEN_COMMENT);
        source.nextChar();
      }
    } while (!source.skip('/'));
  }

  /** The character as a digit of base 36, or 36. */
  private int digit() {
    int digit = source.ch < 128 ? Character.digit(source.ch, 36) : -1;
    return digit < 0 ? 36 : digit;
  }

  private void number(int base) {
    token = Token.NUMBER;
    number = 0;
    do {
      require(digit() < base, Problem.DIGIT);
      number = number * base + digit();
      require(number <= 0xFFFF, Problem.LARGE_NUMBER);
      source.nextChar();
    } while (digit() < 36);
  }

  private void word() {
    StringBuilder letters = new StringBuilder();
    for (; digit() < 36; source.nextChar()) {
      letters.append(source.ch);
    }
    word = letters.toString().toUpperCase(Locale.ROOT);
    token = Token.spelled(word).orElse(Token.NAME);
    require(!token.isIn(Token.INT, Token.ALIGNED), Problem.LATER_WORD);
  }

  private void quoted() {
    char quote = source.ch;
    text = "";
    for (source.nextChar(); !source.skip(quote); source.nextChar()) {
      require(source.ch != LINE_END, Problem.OPEN_QUOTE);
      require(source.ch >= ' ' && source.ch <= '~', Problem.CHARACTER);
      require(text.length() < MAX_STRING, Problem.LONG_STRING);
      text += source.skip('\\') ? escape() : source.ch;
    }
    token = Token.STRING;
    if (quote == '\'') {
      require(text.length() == 1, Problem.ONE_CHARACTER);
      token = Token.NUMBER;
      number = text.charAt(0);
    }
  }

  private char escape() {
    int index = ESCAPES.indexOf(source.ch);
    require(index >= 0, Problem.ESCAPE);
    return ESCAPED.charAt(index);
  }

  private void punctuation() {
    String first = String.valueOf(source.ch);
    Token single = Token.spelled(first).orElseThrow(() -> error(Problem.CHARACTER));
    source.nextChar();
    token = Token.spelled(first + source.ch).orElse(single);
    if (token != single) {
      source.nextChar();
    }
    require(token != Token.C_NOT_EQUAL, Problem.NOT_EQUAL);
  }

  /** Sets a place to the character that the scan has reached. */
  void mark(Place place) {
    places.put(place, new Position(source.line, source.column + 1));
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
    return new CompileError(source.file, position(problem.place).message(sentence));
  }
}
