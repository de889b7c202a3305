package hopstrap.stage0.micropascal;

import hopstrap.stage0.micropascal.Symbol.Kind;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The scopes that are open, innermost first. It also counts the symbols and the cells of the pool
 * that the self-hosted compiler would use, so that the two run out of room at the same place.
 */
final class Symbols {
  private static final int MAX_SYMBOLS = 480;
  private static final int POOL_SIZE = 1400;
  private static final int CHARACTERS_PER_CELL = 3;
  private static final int LABEL_CELLS = 2;
  private static final String KEY_WORDS =
      "EQ NE LT LE GT GE AND ARRAY BEGIN CASE CONST DO ELSE END FUNCTION GOTO IF LABEL NOT OF OR"
          + " PROCEDURE PROGRAM THEN VAR WHILE";
  private static final String STANDARD_NAMES =
      "BYTE CHAR BOOLEAN INTEGER STRING DIV MOD FORWARD ORD CHR LENGTH READ READLN WRITE WRITELN"
          + " HALT";

  private final Cursor cursor;
  private final Deque<Map<String, Symbol>> scopes = new ArrayDeque<>();
  private int symbols;
  private int pooled;

  /** How much of the two tables is in use. */
  record Usage(int symbols, int pooled) {}

  Symbols(Cursor cursor) {
    this.cursor = cursor;
    openScope();
    for (String word : KEY_WORDS.split(" ", -1)) {
      declare(word, Kind.KEY_WORD);
    }
    for (String word : STANDARD_NAMES.split(" ", -1)) {
      declare(word, Kind.STANDARD);
    }
    predefine("FALSE", 0);
    predefine("TRUE", 1);
    predefine("MAXINT", Short.MAX_VALUE);
    openScope();
  }

  /** How many routines enclose the text in hand. */
  int level() {
    return scopes.size() - 1 + Symbol.OUTSIDE;
  }

  void openScope() {
    scopes.push(new LinkedHashMap<>());
  }

  void closeScope() {
    scopes.pop();
  }

  /** The symbols of the innermost scope, oldest first. */
  Collection<Symbol> locals() {
    return scopes.element().values();
  }

  Symbol find(String name) {
    return scopes.stream()
        .map(scope -> scope.get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(Symbol::undeclared);
  }

  /** Declares a name in upper case, or a label's number. */
  Symbol declare(String name, Kind kind) {
    countSymbol();
    countCells(kind == Kind.LABEL ? LABEL_CELLS : name.length() / CHARACTERS_PER_CELL + 1);
    Symbol symbol = new Symbol(name, kind, level());
    reveal(symbol);
    return symbol;
  }

  void reveal(Symbol symbol) {
    scopes.element().put(symbol.name, symbol);
  }

  /** Notes that the label or FORWARD in hand is yet to be followed up. */
  void promise(Symbol symbol) {
    countSymbol();
    symbol.promise = cursor.here;
  }

  void countSymbol() {
    if (++symbols > MAX_SYMBOLS) {
      throw cursor.error("there is no room for more symbols");
    }
  }

  void countCells(int cells) {
    pooled += cells;
    if (pooled > POOL_SIZE) {
      throw cursor.error("there is no room for more names, arrays and string constants");
    }
  }

  Usage usage() {
    return new Usage(symbols, pooled);
  }

  void release(Usage earlier) {
    symbols = earlier.symbols();
    pooled = earlier.pooled();
  }

  private void predefine(String name, int value) {
    Symbol constant = declare(name, Kind.CONSTANT);
    constant.form = Value.SINGLE;
    constant.value = value;
  }
}
