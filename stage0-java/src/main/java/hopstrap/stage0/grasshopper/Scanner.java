package hopstrap.stage0.grasshopper;

import static hopstrap.stage0.grasshopper.Source.FILE_END;
import static hopstrap.stage0.grasshopper.Source.LINE_END;
import static hopstrap.stage0.grasshopper.Source.isDigit;
import static hopstrap.stage0.grasshopper.Source.isLower;
import static hopstrap.stage0.grasshopper.Source.isUpper;

import hopstrap.stage0.Line;
import hopstrap.stage0.Message;
import hopstrap.stage0.Position;
import hopstrap.stage0.SourceError;
import hopstrap.stage0.grasshopper.Problem.Place;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * The scan of chapter 6. It sees the source as symbols with at most one operand between any two,
 * and holds one such triplet: the symbol just passed, the {@link #item}, and the {@link #next}
 * symbol. It also knows where each of them stands, so errors are raised through it.
 */
final class Scanner {
  private static final int CHARACTERS_THAT_COUNT = 6;
  private static final int KEY_LENGTH = 15;
  private static final int MAX_STRING = 256;

  final Symbols symbols = new Symbols();
  Item item = Item.NONE;
  Token next = Token.NONE;

  /** The last name or literal, or the characters of the last string. */
  String text = "";

  /** The value of the last literal. */
  int number;

  /** The last key word. */
  String key = "";

  private final Source source;
  private final Consumer<Message> warnings;
  private final Map<Place, Position> places = new EnumMap<>(Place.class);

  Scanner(Source source, Consumer<Message> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  /** ADVANC: passes the next symbol, and reads the operand and the symbol that follow it. */
  void advance() {
    skipBlanks();
    mark(Place.ITEM);
    item = atOperand() ? operand() : Item.NONE;
    readToken();
  }

  /** Passes a symbol that no operand may follow. */
  void advanceToToken() {
    skipBlanks();
    mark(Place.ITEM);
    item = Item.NONE;
    readToken();
  }

  /** Reads the lines of an insert up to its ], and notes each word that could be a label. */
  List<Line> insert() {
    List<Line> lines = new ArrayList<>();
    do {
      int lineNumber = source.position().line();
      String indent = read(c -> c == ' ' || c == '\t');
      mark(Place.ITEM);
      String word = isUpper(source.ch) ? read(c -> isUpper(c) || isDigit(c)) : "";
      text = first(CHARACTERS_THAT_COUNT, word);
      Item meaning = symbols.meaning(text);
      if (!word.isEmpty() && (meaning == Item.UNDECLARED || meaning == Item.WANTED_LABEL)) {
        enterName(Item.INSERTED_LABEL);
      }
      String line = indent + word + read(c -> c != ']' && c != LINE_END && c != FILE_END);
      require(source.ch != FILE_END, Problem.OPEN_INSERT);
      if (!line.isEmpty()) {
        lines.add(new Line(lineNumber, line));
      }
    } while (source.step() != ']');
    return lines;
  }

  /** Checks that no label is left undefined, and that only a . or ; follows the end. */
  void finish() {
    symbols
        .firstWanted()
        .ifPresent(
            label -> {
              text = label.name();
              places.put(Place.ITEM, label.position());
              throw error(Problem.UNDEFINED_LABEL);
            });
    skipBlanks();
    if (source.ch == '.' || source.ch == ';') {
      source.step();
      skipBlanks();
    }
    if (source.ch != FILE_END) {
      warn(Problem.AFTER_END);
    }
  }

  /** Gives the last name a meaning. */
  void enterName(Item meaning) {
    symbols.put(text, meaning, position(Place.ITEM));
    require(symbols.fit(), Problem.TABLE_FULL);
  }

  private void skipBlanks() {
    read(c -> c == ' ' || c == '\t' || c == LINE_END);
    while (source.ch == '!') {
      mark(Place.NEXT);
      source.step();
      read(c -> c != '!' && c != FILE_END);
      require(source.step() == '!', Problem.OPEN_COMMENT);
      read(c -> c == ' ' || c == '\t' || c == LINE_END);
    }
  }

  private boolean atOperand() {
    char c = source.ch;
    return isUpper(c) || isDigit(c) || "$@%\"".indexOf(c) >= 0;
  }

  private Item operand() {
    require(!isDigit(source.ch), Problem.DECIMAL);
    return switch (source.ch) {
      case '$' -> number(16, 2, 4);
      case '@' -> number(8, 3, 6);
      case '%' -> number(2, 8, 16);
      case '"' -> quoted();
      default -> name();
    };
  }

  /** The digits written decide the type, so $0012 is a word. */
  private Item number(int base, int byteDigits, int wordDigits) {
    char prefix = source.step();
    String digits = read(c -> !isLower(c) && Character.digit(c, base) >= 0);
    require(!digits.isEmpty() && !isDigit(source.ch) && !isUpper(source.ch), Problem.DIGIT);
    text = prefix + digits;
    if (digits.length() > wordDigits) {
      return Item.LONG_LITERAL;
    }
    number = Integer.parseInt(digits, base);
    if (number > 0xFFFF) {
      return Item.LONG_LITERAL;
    }
    return digits.length() <= byteDigits && number <= 0xFF ? Item.BYTE_LITERAL : Item.WORD_LITERAL;
  }

  private Item quoted() {
    source.step();
    text = read(c -> c >= ' ' && c <= '~' && c != '"');
    require(text.length() <= MAX_STRING, Problem.LONG_STRING);
    require(source.ch != LINE_END, Problem.OPEN_STRING);
    require(source.ch == '"', Problem.STRING_CHARACTER);
    require(!text.isEmpty(), Problem.EMPTY_STRING);
    source.step();
    return Item.STRING;
  }

  private Item name() {
    text = first(CHARACTERS_THAT_COUNT, read(c -> isUpper(c) || isDigit(c)));
    if (text.equals("A") || text.equals("X") || text.equals("Y")) {
      return Item.REGISTER;
    }
    require(!text.equals("S") && !text.equals("P") && !text.startsWith("X"), Problem.RESERVED);
    return symbols.meaning(text);
  }

  private void readToken() {
    skipBlanks();
    mark(Place.NEXT);
    require(source.ch != FILE_END, Problem.NO_END);
    if (atOperand()) {
      next = Token.NONE;
    } else if (isLower(source.ch)) {
      next = keyWord(read(Source::isLower));
    } else if (source.ch == '\'') {
      source.step();
      next = keyWord(read(c -> isLower(c) || isUpper(c)).toLowerCase(Locale.ROOT));
      require(source.ch == '\'', Problem.KEY_QUOTE);
      source.step();
    } else {
      next = punctuation();
    }
  }

  private Token keyWord(String word) {
    key = first(KEY_LENGTH, word);
    return Token.spelled(key).orElseThrow(() -> error(Problem.KEY));
  }

  private Token punctuation() {
    String first = String.valueOf(source.ch);
    Token single = Token.spelled(first).orElseThrow(() -> error(Problem.CHARACTER));
    source.step();
    Token token = Token.spelled(first + source.ch).orElse(single);
    if (token != single) {
      source.step();
    }
    return token;
  }

  private String read(IntPredicate wanted) {
    StringBuilder read = new StringBuilder();
    while (wanted.test(source.ch)) {
      read.append(source.step());
    }
    return read.toString();
  }

  private static String first(int length, String word) {
    return word.substring(0, Math.min(length, word.length()));
  }

  /** Notes that a statement begins at the item, or at the next symbol if there is no item. */
  void beginStatement() {
    places.put(Place.STATEMENT, position(Place.ITEM));
  }

  /** Notes that the next symbol is a delimiter, which may emit code of its own. */
  void beginDelimiter() {
    places.put(Place.STATEMENT, position(Place.NEXT));
  }

  void beginTerm() {
    places.put(Place.TERM, position(Place.ITEM));
  }

  private void mark(Place place) {
    places.put(place, source.position());
  }

  Position position(Place place) {
    return place == Place.HERE ? source.position() : Objects.requireNonNull(places.get(place));
  }

  void expect(Token token, Problem problem) {
    require(next == token, problem);
  }

  void require(boolean holds, Problem problem) {
    if (!holds) {
      throw error(problem);
    }
  }

  SourceError error(Problem problem) {
    return new SourceError(message(problem));
  }

  void warn(Problem problem) {
    warnings.accept(message(problem));
  }

  private Message message(Problem problem) {
    String sentence = problem.sentence.replace("^", key).replace("~", "'" + text + "'");
    return position(problem.place).message(sentence);
  }
}
