package hopstrap.stage0.micropascal;

import static hopstrap.stage0.micropascal.Value.DOUBLE;
import static hopstrap.stage0.micropascal.Value.SINGLE;
import static hopstrap.stage0.micropascal.Value.STRING_HEADER;

import hopstrap.stage0.SourceError;
import hopstrap.stage0.micropascal.Symbol.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Labels, constants and variables. They emit nothing: the top of the stack counts the cells of the
 * frame, and the block reserves them all at once when its statements begin.
 */
final class Declarations extends Part {
  private static final int MAX_FRAME = 30_000;
  private static final int DEFAULT_CAPACITY = 80;

  /** A number, or the text of a string. */
  private record Constant(int form, int number, String text) {}

  /**
   * A type.
   *
   * @param form of a variable, or of an array's element
   * @param skew how far its first cell lies beyond the place that its symbol keeps
   */
  private record Type(int form, int cells, int skew, List<Integer> extents) {
    static Type plain(int form, int skew) {
      return new Type(form, form, skew, List.of());
    }
  }

  Declarations(Part other) {
    super(other);
  }

  /** Declares the name in hand, and moves past it. */
  Symbol newName(Kind kind) {
    if (scan.symbol.kind == Kind.KEY_WORD) {
      throw scan.nameError("is a key word, and cannot be declared");
    }
    if (!scan.at(Scanner.NAME)) {
      throw cursor.expected("a name");
    }
    if (scan.symbol.level == symbols.level()) {
      throw scan.nameError("is declared twice");
    }
    Symbol symbol = symbols.declare(scan.text.toUpperCase(Locale.ROOT), kind);
    scan.advance();
    return symbol;
  }

  /** labels = "LABEL" label { "," label } ";" */
  void labels() {
    do {
      if (symbols.find(scan.label()).level == symbols.level()) {
        throw cursor.error("this label is declared twice");
      }
      symbols.promise(symbols.declare(scan.label(), Kind.LABEL));
      scan.advance();
    } while (scan.accept(","));
    scan.expect(";");
  }

  /** constants = "CONST" name "=" constant ";" { name "=" constant ";" } */
  void constants() {
    do {
      Symbol symbol = newName(Kind.UNFINISHED);
      scan.expect("EQ", "=");
      Constant constant = constant();
      symbol.kind = Kind.CONSTANT;
      symbol.form = constant.form();
      symbol.value = constant.number();
      symbol.text = constant.text();
      scan.expect(";");
    } while (scan.at(Scanner.NAME));
  }

  /** constant = [ "+" | "-" ] ( number | string | constant-name ) */
  private Constant constant() {
    int sign = scan.accept("-") ? -1 : scan.accept("+") ? 1 : 0;
    scan.requireDeclared();
    Constant constant;
    if (scan.at(Scanner.NUMBER)) {
      constant = new Constant(SINGLE, scan.number, "");
    } else if (scan.symbol.kind == Kind.CONSTANT) {
      constant = new Constant(scan.symbol.form, scan.symbol.value, scan.symbol.text);
    } else if (!scan.at(Scanner.STRING)) {
      throw cursor.expected("a constant");
    } else if (scan.text.length() == 1) {
      constant = new Constant(SINGLE, scan.text.charAt(0), "");
    } else {
      symbols.countCells(scan.text.length() + 1);
      constant = new Constant(1 + STRING_HEADER, 0, scan.text);
    }
    scan.advance();
    return sign == 0 ? constant : new Constant(SINGLE, sign * number(constant), "");
  }

  int numberConstant() {
    return number(constant());
  }

  private int number(Constant constant) {
    code.convert(Value.onStack(constant.form()), SINGLE);
    return constant.number();
  }

  /** variables = "VAR" group ";" { group ";" } */
  void variables() {
    do {
      group(true);
      scan.expect(";");
    } while (scan.at(Scanner.NAME));
  }

  /** group = name { "," name } ":" ( scalar-type | string-type | array-type ) */
  List<Symbol> group(boolean arraysAllowed) {
    List<Symbol> names = new ArrayList<>();
    do {
      names.add(newName(Kind.UNFINISHED));
    } while (scan.accept(","));
    scan.expect(":");
    if (scan.at("ARRAY") && !arraysAllowed) {
      throw cursor.error("an array cannot be a parameter");
    }
    Type type =
        scan.symbol.isStandard("STRING")
            ? stringType()
            : scan.at("ARRAY") ? arrayType() : Type.plain(scalarType(), 0);
    for (Symbol symbol : names) {
      if (code.top + type.cells() > MAX_FRAME) {
        throw frameFull();
      }
      symbol.kind = type.extents().isEmpty() ? Kind.VARIABLE : Kind.ARRAY;
      symbol.form = type.form();
      symbol.value = code.top - type.skew();
      symbol.extents.addAll(type.extents());
      code.top += type.cells();
    }
    return names;
  }

  /** scalar-type = "BYTE" | "CHAR" | "BOOLEAN" | "INTEGER". It returns the form. */
  int scalarType() {
    if (!scan.symbol.isStandard("BYTE", "CHAR", "BOOLEAN", "INTEGER")) {
      throw cursor.expected("a type such as BYTE, CHAR or INTEGER");
    }
    return scan.takeSymbol().isStandard("INTEGER") ? DOUBLE : SINGLE;
  }

  /** string-type = "STRING" [ "(" constant ")" ], in ( ) or [ ] */
  private Type stringType() {
    scan.advance();
    int capacity = DEFAULT_CAPACITY;
    String closer = scan.bracket();
    if (!closer.isEmpty()) {
      capacity = numberConstant();
      if (capacity < 1 || capacity > Code.MAX_BYTE) {
        throw cursor.errorAtPrevious("a string holds from 1 to 255 characters");
      }
      scan.expect(closer);
    }
    return Type.plain(capacity + STRING_HEADER, -1);
  }

  /** array-type = "ARRAY" "(" bounds { "," bounds } ")" "OF" ( array-type | scalar-type ) */
  private Type arrayType() {
    symbols.countCells(2);
    Type array = Type.plain(SINGLE, 0);
    while (scan.accept("ARRAY")) {
      String closer = scan.bracket();
      if (closer.isEmpty()) {
        throw cursor.expected("( and the bounds of the array");
      }
      do {
        array = bounds(array);
      } while (scan.accept(","));
      scan.expect(closer);
      scan.expect("OF");
    }
    int form = scalarType();
    return new Type(form, enlarged(array, form), array.skew() * form, array.extents());
  }

  /** bounds = constant ".." constant. It returns the array with one more dimension. */
  private Type bounds(Type array) {
    int first = numberConstant();
    scan.expect("..");
    int extent = numberConstant() - first + 1;
    if (extent < 1) {
      throw cursor.errorAtPrevious("the upper bound is below the lower one");
    }
    int cells = enlarged(array, extent);
    symbols.countCells(1);
    List<Integer> extents = new ArrayList<>(array.extents());
    extents.add(extent);
    return new Type(SINGLE, cells, array.skew() * extent + first, extents);
  }

  private int enlarged(Type array, int times) {
    if (times > MAX_FRAME / array.cells()) {
      throw frameFull();
    }
    return array.cells() * times;
  }

  private SourceError frameFull() {
    return cursor.errorAtPrevious("the variables of a block take at most " + MAX_FRAME + " cells");
  }
}
