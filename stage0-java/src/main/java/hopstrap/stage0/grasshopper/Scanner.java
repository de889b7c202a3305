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
  private static final int NAME_LENGTH = 6;
  private static final int KEY_LENGTH = 15;
  private static final int STRING_LENGTH = 256;

  final Names names = new Names();
  Item item = Item.NONE;
  Symbol next = Symbol.NONE;

  /** The last name or literal, or the characters of the last string. */
  String text = "";

  /** The value of the last literal. */
  int value;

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
    readSymbol();
  }

  /** Passes a symbol that no operand may follow. */
  void advanceToSymbol() {
    skipBlanks();
    mark(Place.ITEM);
    item = Item.NONE;
    readSymbol();
  }

  /** Reads the lines of an insert up to its ], and notes each word that could be a label. */
  List<Line> insert() {
    List<Line> lines = new ArrayList<>();
    do {
      int number = source.position().line();
      String indent = read(c -> c == ' ' || c == '\t');
      mark(Place.ITEM);
      String word = isUpper(source.current) ? read(c -> isUpper(c) || isDigit(c)) : "";
      text = first(NAME_LENGTH, word);
      Item meaning = names.meaning(text);
      if (!word.isEmpty() && (meaning == Item.UNDECLARED || meaning == Item.WANTED_LABEL)) {
        enterName(Item.INSERTED_LABEL);
      }
      String line = indent + word + read(c -> c != ']' && c != LINE_END && c != FILE_END);
      require(source.current != FILE_END, Problem.OPEN_INSERT);
      if (!line.isEmpty()) {
        lines.add(new Line(number, line));
      }
    } while (source.step() != ']');
    return lines;
  }

  /** Checks that no label is left undefined, and that only a . or ; follows the end. */
  void finish() {
    names
        .firstWanted()
        .ifPresent(
            label -> {
              text = label.name();
              places.put(Place.ITEM, label.position());
              throw error(Problem.UNDEFINED_LABEL);
            });
    skipBlanks();
    if (source.current == '.' || source.current == ';') {
      source.step();
      skipBlanks();
    }
    if (source.current != FILE_END) {
      warn(Problem.AFTER_END);
    }
  }

  /** Gives the last name a meaning. */
  void enterName(Item meaning) {
    names.put(text, meaning, position(Place.ITEM));
    require(names.fit(), Problem.TABLE_FULL);
  }

  private void skipBlanks() {
    read(c -> c == ' ' || c == '\t' || c == LINE_END);
    while (source.current == '!') {
      mark(Place.NEXT);
      source.step();
      read(c -> c != '!' && c != FILE_END);
      require(source.step() == '!', Problem.OPEN_COMMENT);
      read(c -> c == ' ' || c == '\t' || c == LINE_END);
    }
  }

  private boolean atOperand() {
    char c = source.current;
    return isUpper(c) || isDigit(c) || "$@%\"".indexOf(c) >= 0;
  }

  private Item operand() {
    require(!isDigit(source.current), Problem.DECIMAL);
    return switch (source.current) {
      case '$' -> number(16, 2, 4);
      case '@' -> number(8, 3, 6);
      case '%' -> number(2, 8, 16);
      case '"' -> string();
      default -> name();
    };
  }

  /** The digits written decide the type, so $0012 is a word. */
  private Item number(int base, int byteDigits, int wordDigits) {
    char prefix = source.step();
    String digits = read(c -> !isLower(c) && Character.digit(c, base) >= 0);
    require(
        !digits.isEmpty() && !isDigit(source.current) && !isUpper(source.current), Problem.DIGIT);
    text = prefix + digits;
    if (digits.length() > wordDigits) {
      return Item.LONG_LITERAL;
    }
    value = Integer.parseInt(digits, base);
    if (value > 0xFFFF) {
      return Item.LONG_LITERAL;
    }
    return digits.length() <= byteDigits && value <= 0xFF ? Item.BYTE_LITERAL : Item.WORD_LITERAL;
  }

  private Item string() {
    source.step();
    text = read(c -> c >= ' ' && c <= '~' && c != '"');
    require(text.length() <= STRING_LENGTH, Problem.LONG_STRING);
    require(source.current != LINE_END, Problem.OPEN_STRING);
    require(source.current == '"', Problem.STRING_CHARACTER);
    require(!text.isEmpty(), Problem.EMPTY_STRING);
    source.step();
    return Item.STRING;
  }

  private Item name() {
    text = first(NAME_LENGTH, read(c -> isUpper(c) || isDigit(c)));
    if (text.equals("A") || text.equals("X") || text.equals("Y")) {
      return Item.REGISTER;
    }
    require(!text.equals("S") && !text.equals("P") && !text.startsWith("X"), Problem.RESERVED);
    return names.meaning(text);
  }

  private void readSymbol() {
    skipBlanks();
    mark(Place.NEXT);
    require(source.current != FILE_END, Problem.NO_END);
    if (atOperand()) {
      next = Symbol.NONE;
    } else if (isLower(source.current)) {
      next = keyWord(read(Source::isLower));
    } else if (source.current == '\'') {
      source.step();
      next = keyWord(read(c -> isLower(c) || isUpper(c)).toLowerCase(Locale.ROOT));
      require(source.current == '\'', Problem.KEY_QUOTE);
      source.step();
    } else {
      next = operator();
    }
  }

  private Symbol keyWord(String word) {
    key = first(KEY_LENGTH, word);
    return Symbol.spelled(key).orElseThrow(() -> error(Problem.KEY));
  }

  private Symbol operator() {
    String first = String.valueOf(source.current);
    Symbol single = Symbol.spelled(first).orElseThrow(() -> error(Problem.CHARACTER));
    source.step();
    Symbol symbol = Symbol.spelled(first + source.current).orElse(single);
    if (symbol != single) {
      source.step();
    }
    return symbol;
  }

  private String read(IntPredicate wanted) {
    StringBuilder read = new StringBuilder();
    while (wanted.test(source.current)) {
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

  void expect(Symbol symbol, Problem otherwise) {
    require(next == symbol, otherwise);
  }

  void require(boolean truth, Problem otherwise) {
    if (!truth) {
      throw error(otherwise);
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
