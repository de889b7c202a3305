package hopstrap.stage0.c02;

import hopstrap.stage0.c02.Symbol.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Variables, functions and constants. A header only declares names: its assembly file defines them.
 * An alias is the exception, since it says where it is.
 */
final class Declarations extends Part {
  private static final Pattern SIGNATURE = Pattern.compile("/\\*:([^*-]*)");

  private final Operands operands;
  private final Constructs constructs;

  /** The next free byte of page zero, and the last that may be used. */
  private int zeroPage;

  private int zeroPageLast = 0xFF;

  Declarations(Operands operands, Constructs constructs) {
    super(operands);
    this.operands = operands;
    this.constructs = constructs;
  }

  /**
   * declaration = ( "char" | "void" ) function | [ "alias" | "zeropage" ] [ "const" ] "char"
   * variable { "," variable } ";"
   */
  void declaration() {
    Token first = scan.token;
    if (first == Token.ALIAS || first == Token.ZEROPAGE) {
      scan.advance();
    }
    boolean readOnly = scan.accept(Token.CONST);
    scan.require(first == Token.VOID || scan.token == Token.CHAR, Problem.NO_TYPE);
    scan.advance();
    takeNewName();
    if (scan.token == Token.LEFT_PAREN && first.isIn(Token.CHAR, Token.VOID)) {
      function();
      return;
    }
    scan.require(first != Token.VOID, Problem.VOID);
    variable(first, readOnly);
    while (scan.accept(Token.COMMA)) {
      takeNewName();
      variable(first, readOnly);
    }
    scan.expect(Token.SEMICOLON);
  }

  /** Existing headers declare names that are too long to use. Each gets a stand-in. */
  private void takeNewName() {
    scan.require(!scan.token.isRegister(), Problem.LATER_DECLARED_REGISTER);
    if (symbols.inHeader && scan.word.length() > Scanner.MAX_NAME) {
      scan.word = frames.newLabel('N');
    }
    scan.takeName();
  }

  /** variable = name [ "[" literal "]" ] [ "=" ( location | initial ) ], with the name taken */
  private void variable(Token modifier, boolean readOnly) {
    Symbol symbol = symbols.declare();
    symbol.readOnly = readOnly;
    if (!symbols.inHeader && modifier != Token.ALIAS) {
      symbols.trace();
      symbol.stored = modifier != Token.ZEROPAGE;
    }
    Kind kind = symbols.inHeader || modifier == Token.ALIAS ? Kind.EITHER : Kind.BYTE;
    if (scan.accept(Token.LEFT_BRACKET)) {
      if (kind == Kind.BYTE || scan.token != Token.RIGHT_BRACKET) {
        symbol.value = operands.literal();
      }
      scan.expect(Token.RIGHT_BRACKET);
      kind = Kind.ARRAY;
    }
    if (modifier == Token.ALIAS) {
      scan.expect(Token.EQUAL);
      out.equate(symbol.name, location());
    } else if (scan.token == Token.EQUAL) {
      scan.require(kind == Kind.BYTE && modifier != Token.ZEROPAGE, Problem.INITIAL_VALUE);
      scan.advance();
      kind = initial(symbol);
    } else if (modifier == Token.ZEROPAGE && !symbols.inHeader) {
      scan.require(zeroPage + symbol.value <= zeroPageLast, Problem.ZERO_PAGE_FULL);
      out.equate(symbol.name, Output.hex(zeroPage) + " ;  DS " + (symbol.value + 1));
      zeroPage += symbol.value + 1;
    }
    symbol.kind = kind;
  }

  /** location = name | number */
  private String location() {
    if (scan.token != Token.NAME) {
      return Output.hex(address());
    }
    scan.takeName();
    return symbols.variable().name;
  }

  /** A number of up to two bytes. */
  int address() {
    scan.require(scan.token == Token.NUMBER, Problem.NO_ADDRESS);
    int address = scan.number;
    scan.advance();
    return address;
  }

  /** initial = item | "{" item { "," item } "}" */
  private Kind initial(Symbol symbol) {
    if (!scan.accept(Token.LEFT_BRACE)) {
      item(symbol);
      return symbol.text ? Kind.ARRAY : Kind.BYTE;
    }
    do {
      item(symbol);
    } while (scan.accept(Token.COMMA));
    scan.expect(Token.RIGHT_BRACE);
    return Kind.ARRAY;
  }

  /** item = string | literal */
  private void item(Symbol symbol) {
    if (scan.token == Token.STRING) {
      symbols.appendString(symbol);
    } else {
      symbols.append(symbol, operands.literal());
    }
  }

  /** function = name "(" [ parameters ] ")" ( ";" | "{" { statement } "}" ), with the name taken */
  private void function() {
    // Existing headers declare functions under the names of variables. The variable stays.
    Symbol function = symbols.inHeader && symbols.isDeclared() ? symbols.find() : symbols.code();
    Matcher signature = SIGNATURE.matcher(scan.source.rest());
    if (signature.lookingAt()) {
      function.signature = signature.group(1).replaceAll("\\s", "");
    }
    scan.advance();
    List<String> parameters = scan.token == Token.RIGHT_PAREN ? List.of() : parameters();
    scan.expect(Token.RIGHT_PAREN);
    function.described |=
        symbols.inHeader || !parameters.isEmpty() || !function.signature.isEmpty();
    if (scan.token != Token.LEFT_BRACE) {
      scan.expect(Token.SEMICOLON);
      return;
    }
    scan.require(!symbols.inHeader, Problem.HEADER);
    scan.require(!frames.inBlock(), Problem.NESTED_FUNCTION);
    place(function);
    function.described = true;
    symbols.function = function;
    symbols.pushed = 0;
    symbols.leaks = false;
    for (int i = 0; i < parameters.size(); i++) {
      out.emit("ST" + "AYX".charAt(i), parameters.get(i));
    }
    frames.open(Frames.Kind.FUNCTION);
    constructs.body();
    frames.close();
    function.sealed = !symbols.leaks;
    symbols.function = null;
    symbols.pushed = 0;
    if (out.reachable) {
      out.emit("RTS");
    }
  }

  /** parameters = name [ "," name [ "," name ] ] */
  private List<String> parameters() {
    List<String> parameters = new ArrayList<>();
    do {
      operands.refuseGap();
      scan.takeName();
      scan.require(!symbols.simple().readOnly, Problem.READ_ONLY);
      parameters.add(scan.name);
    } while (parameters.size() < 3 && scan.accept(Token.COMMA));
    return parameters;
  }

  /** Defines a function or a label here. */
  void place(Symbol code) {
    if (!symbols.inHeader) {
      scan.require(!code.defined, Problem.REDEFINED);
      code.defined = true;
      code.digs = false;
      out.define(code.name);
    }
  }

  /** enum = "enum" "{" ( name | "." ) { "," ( name | "." ) } "}" ";" */
  void enumeration() {
    scan.advance();
    scan.expect(Token.LEFT_BRACE);
    int value = 0;
    do {
      scan.require(value <= 0xFF, Problem.LARGE_ENUM);
      if (!scan.accept(Token.PERIOD)) {
        scan.takeName();
        constant(symbols.declare(), value);
      }
      value++;
    } while (scan.accept(Token.COMMA));
    scan.expect(Token.RIGHT_BRACE);
    scan.expect(Token.SEMICOLON);
  }

  /** define = "define" name literal */
  void define() {
    scan.advance();
    scan.takeName();
    constant(symbols.declare(), operands.literal());
  }

  private void constant(Symbol symbol, int value) {
    symbol.kind = Kind.CONSTANT;
    symbol.value = value;
    if (!symbols.inHeader) {
      out.equate(symbol.name, Output.hex(value));
    }
  }

  /** zeropage = "zeropage" literal [ number ]: the first byte to use, and the last */
  void zeroPage() {
    scan.advance();
    zeroPage = operands.literal();
    zeroPageLast = scan.token == Token.NUMBER ? operands.literal() : 0xFF;
  }
}
