package hopstrap.stage0.c02;

import hopstrap.stage0.c02.Problem.Place;
import hopstrap.stage0.c02.Symbol.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The table of names and initial values. It counts the bytes that the 6502's table would take, so
 * that both compilers refuse the same programs. "The name" is the last that the parser took.
 */
final class Symbols {
  private static final int TABLE_BYTES = 14 * 1024;
  private static final int ENTRY_BYTES = 11;
  private static final int ORIGIN_BYTES = 4;
  private static final int DISK_NAME_BYTES = 16;

  private final Scanner scan;
  private final Map<String, Symbol> named = new HashMap<>();
  private final List<Symbol> entries = new ArrayList<>();
  private int used;

  /** Whether the file in hand is a header. */
  boolean inHeader;

  /** The function that is being defined. */
  @Nullable Symbol function;

  /** How many more bytes its text has pushed than popped. */
  int pushed;

  /** Whether that function cannot be sealed. */
  boolean leaks;

  /** Whether a saved byte has gone on the stack. */
  boolean buried;

  private boolean dug;

  Symbols(Scanner scan) {
    this.scan = scan;
  }

  /** The entry of the name, which must have one. */
  Symbol find() {
    Symbol symbol = named.get(scan.name);
    if (symbol == null) {
      throw scan.error(Problem.UNDECLARED);
    }
    return symbol;
  }

  boolean isDeclared() {
    return named.containsKey(scan.name);
  }

  /** A new entry for the name. */
  Symbol declare() {
    scan.require(!isDeclared(), Problem.REDECLARED);
    Symbol symbol = add(scan.name, Place.NAME);
    named.put(scan.name, symbol);
    return symbol;
  }

  /** The name as code to which control goes. A header's routine is taken not to call back. */
  Symbol entered() {
    Symbol code = code();
    leaks |= !code.sealed && (code.defined || !code.fromHeader);
    return code;
  }

  /** Notes that the code in hand pops what it has not pushed. */
  void dig() {
    dug |= buried;
    if (function != null) {
      function.digs = true;
    }
  }

  /** Whether a saved byte on the stack could lie in the way of such code. */
  boolean digs() {
    return dug || entries.stream().anyMatch(code -> code.digs && !code.defined);
  }

  /** The name as a function or a label, which its first use declares. */
  Symbol code() {
    if (!isDeclared()) {
      declare().kind = Kind.CODE;
      find().fromHeader = inHeader;
      trace();
    }
    scan.require(find().kind == Kind.CODE, Problem.NOT_CODE);
    return find();
  }

  /** The name as a variable. */
  Symbol variable() {
    Symbol symbol = find();
    scan.require(symbol.kind != Kind.CONSTANT, Problem.BARE_CONSTANT);
    scan.require(symbol.isVariable(), Problem.NOT_VARIABLE);
    return symbol;
  }

  /** The name as a variable that needs no subscript. */
  Symbol simple() {
    scan.require(variable().kind != Kind.ARRAY, Problem.ARRAY);
    return find();
  }

  /** A variable that no source can name. */
  Symbol anonymous(String label) {
    Symbol symbol = add(label, Place.TOKEN);
    symbol.stored = true;
    trace();
    return symbol;
  }

  /** Counts the origin that the 6502 keeps of the newest entry, unless it is a header's. */
  void trace() {
    take(inHeader ? 0 : ORIGIN_BYTES);
  }

  /** Adds to the initial bytes of the newest entry. */
  void append(Symbol symbol, int value) {
    scan.require(symbol.bytes.length() < 256, Problem.LARGE_ARRAY);
    take(1);
    symbol.bytes += (char) value;
  }

  /** Adds the STRING token and its closing zero to the newest entry, and takes the token. */
  void appendString(Symbol symbol) {
    (scan.text + '\0').chars().forEach(c -> append(symbol, c));
    symbol.text = true;
    scan.advance();
  }

  /** Counts the entry in which the 6502 keeps the name of an included file. */
  void addFile(String name) {
    take(ENTRY_BYTES + name.length() + 1);
  }

  /** Counts the entry in which it keeps a source file's name on the disk, for warnings. */
  void enrol() {
    take(inHeader ? 0 : ENTRY_BYTES + DISK_NAME_BYTES);
  }

  private Symbol add(String name, Place place) {
    take(ENTRY_BYTES);
    Symbol symbol = new Symbol(name, scan.source, scan.position(place).line());
    entries.add(symbol);
    return symbol;
  }

  private void take(int bytes) {
    used += bytes;
    scan.require(used < TABLE_BYTES, Problem.TABLE_FULL);
  }

  /** The variables and strings that get bytes, in the order of their declaration. */
  List<Symbol> stored() {
    return entries.stream().filter(symbol -> symbol.stored).toList();
  }
}
