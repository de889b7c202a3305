package hopstrap.stage0.small;

import hopstrap.stage0.Line;
import hopstrap.stage0.Position;
import hopstrap.stage0.SourceError;
import java.util.List;
import java.util.Optional;

/**
 * Cuts the source into tokens. The parser sees one at a time, the current one, and checks it before
 * it moves on, so that an error can point at it.
 */
final class Scanner {
  private static final int MAX_TOKENS = 0xFFFF;
  private static final int CHARACTERS_THAT_COUNT = 6;
  private static final int MAX_LINE_LENGTH = 255;
  private static final int MAX_NUMBER = 65535;
  private static final int MAX_DEPTH = 40;

  private final List<Line> source;
  private int linesRead;
  private int tokensRead;
  private String line = "";
  private int next;
  private int depth;

  Token token = Token.END_OF_SOURCE;

  /** The letters of a name that count, or the characters of a text. */
  String text = "";

  int number;

  /** Where the current token begins, and the one before. The end is where the last token is. */
  Position here = new Position(1, 1);

  Position previous = here;

  Scanner(List<Line> source) {
    this.source = source;
    advance();
  }

  void advance() {
    previous = here;
    if (!skipBlanks()) {
      token = Token.END_OF_SOURCE;
      return;
    }
    here = new Position(linesRead, next + 1);
    require(++tokensRead <= MAX_TOKENS, Problem.MANY_TOKENS);
    if (isIn('a', 'z')) {
      word();
    } else if (isIn('0', '9')) {
      number();
    } else if (line.startsWith("'", next)) {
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
      throw here.error("expected '" + wanted.spelling + "'");
    }
  }

  /** Passes a token that opens a procedure, an if, a rep or a bracket. */
  void enter() {
    require(++depth <= MAX_DEPTH, Problem.TOO_DEEP);
    advance();
  }

  /** Passes the token that closes it. */
  void leave(Token closer) {
    leave();
    expect(closer);
  }

  void leave() {
    depth--;
  }

  /** The current token, which must be a name. */
  String requireName() {
    require(token == Token.NAME, token.isKeyWord() ? Problem.RESERVED : Problem.NO_NAME);
    return text;
  }

  /** The current token, which must be a number. */
  int requireNumber() {
    require(token == Token.NUMBER, Problem.NO_NUMBER);
    return number;
  }

  /** Unless the condition holds, ends with an error at the current token. */
  void require(boolean holds, Problem problem) {
    if (!holds) {
      throw error(problem);
    }
  }

  /** The same, at the token before. */
  void requireAtPrevious(boolean holds, Problem problem) {
    if (!holds) {
      throw previous.error(problem.sentence);
    }
  }

  SourceError error(Problem problem) {
    String sentence = problem.sentence;
    return here.error(
        sentence.contains("~")
            ? sentence.replace("~", line.substring(here.column() - 1, next))
            : sentence);
  }

  /** Goes to the next token, and tells whether there is one. */
  private boolean skipBlanks() {
    while (true) {
      if (next == line.length() || line.startsWith("//", next)) {
        if (linesRead == source.size()) {
          return false;
        }
        readLine();
      } else if (line.charAt(next) == ' ' || line.charAt(next) == '\t') {
        next++;
      } else {
        return true;
      }
    }
  }

  private void readLine() {
    if (linesRead == MAX_NUMBER) {
      throw new Position(linesRead, 1).error(Problem.MANY_LINES.sentence);
    }
    line = source.get(linesRead++).text();
    next = 0;
    if (line.length() > MAX_LINE_LENGTH) {
      throw new Position(linesRead, MAX_LINE_LENGTH).error(Problem.LONG_LINE.sentence);
    }
  }

  private void word() {
    int start = next;
    while (isIn('a', 'z')) {
      next++;
    }
    text = line.substring(start, Math.min(next, start + CHARACTERS_THAT_COUNT));
    token = Token.spelled(text).orElse(Token.NAME);
  }

  private void number() {
    token = Token.NUMBER;
    number = 0;
    while (isIn('0', '9')) {
      number = number * 10 + line.charAt(next++) - '0';
      require(number <= MAX_NUMBER, Problem.LARGE_NUMBER);
    }
  }

  private void quoted() {
    token = Token.TEXT;
    int start = ++next;
    if (line.startsWith("''", next)) {
      next++;
    }
    while (!line.startsWith("'", next)) {
      require(next < line.length(), Problem.OPEN_TEXT);
      if (!isIn(' ', '~')) {
        throw new Position(linesRead, next + 1).error(Problem.TEXT_CHARACTER.sentence);
      }
      next++;
    }
    text = line.substring(start, next++);
  }

  /** The longer mark wins. */
  private void punctuation() {
    for (int end = Math.min(next + 2, line.length()); end > next; end--) {
      Optional<Token> mark = Token.spelled(line.substring(next, end));
      if (mark.isPresent()) {
        token = mark.get();
        next = end;
        return;
      }
    }
    throw error(isIn('A', 'Z') ? Problem.CAPITAL : Problem.CHARACTER);
  }

  private boolean isIn(char first, char last) {
    return next < line.length() && line.charAt(next) >= first && line.charAt(next) <= last;
  }
}
