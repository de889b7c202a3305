package hopstrap.stage0.c02;

import hopstrap.stage0.c02.Symbol.Kind;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Terms, targets and addresses, and the instructions that use them.
 *
 * <p>A register that indexes a target must last until the store. While the value is computed it is
 * "held": the first instruction that would overwrite it is preceded by one that saves it in a byte
 * of its own, and the store gets it back from there. Across a call, which may come back to the same
 * statement, that byte waits on the stack.
 */
final class Operands extends Part {
  private static final Set<Token> LATER_PREFIXES =
      EnumSet.of(Token.LESS, Token.GREATER, Token.AT, Token.QUESTION, Token.STAR);

  /** The register that is held and not yet saved, or empty, and the byte that a saved one is in. */
  private String held = "";

  private @Nullable Symbol saved;

  Operands(Part other) {
    super(other);
  }

  /** literal = number | character | "#" name */
  int literal() {
    if (scan.accept(Token.HASH)) {
      scan.takeName();
      scan.require(symbols.find().kind == Kind.CONSTANT, Problem.NOT_CONSTANT);
      return symbols.find().value;
    }
    scan.require(!LATER_PREFIXES.contains(scan.token), Problem.LATER_OPERATOR);
    scan.require(scan.token == Token.NUMBER, Problem.NO_LITERAL);
    scan.require(scan.number <= 0xFF, Problem.WIDE);
    int value = scan.number;
    scan.advance();
    return value;
  }

  /** term = variable | literal */
  Operand term() {
    return term(false);
  }

  /** The same, where the later language may take a value of two bytes. */
  Operand term(boolean mayBeWide) {
    if (scan.token == Token.NAME) {
      scan.takeName();
      scan.require(scan.token != Token.LEFT_PAREN, Problem.LATE_CALL);
      return variable(mayBeWide);
    }
    if (mayBeWide) {
      refuseWord();
    }
    scan.require(!scan.token.isRegister(), Problem.LATER_REGISTER);
    return Operand.literal(literalTerm());
  }

  /** A literal where a variable could stand too. */
  private int literalTerm() {
    scan.require(!atAddress(), Problem.WIDE);
    scan.require(
        scan.token == Token.NUMBER
            || scan.token == Token.HASH
            || LATER_PREFIXES.contains(scan.token),
        Problem.NO_TERM);
    return literal();
  }

  void refuseWord() {
    scan.require(scan.token != Token.NUMBER || scan.number <= 0xFF, Problem.LATER_INT);
  }

  void refuseGap() {
    scan.require(scan.token != Token.PERIOD && scan.token != Token.STAR, Problem.LATER_GAP);
  }

  /** variable = name [ "[" subscript "]" ], with the name already taken */
  Operand variable(boolean mayBeWide) {
    if (scan.token != Token.LEFT_BRACKET) {
      scan.require(!mayBeWide || symbols.variable().kind != Kind.ARRAY, Problem.LATER_ARRAY);
      return new Operand(symbols.simple().name, "");
    }
    Symbol array = symbols.variable();
    scan.require(array.kind != Kind.BYTE, Problem.NOT_ARRAY);
    scan.advance();
    Operand element = subscript(array.name);
    scan.require(!scan.token.isIn(Token.PLUS, Token.BANG), Problem.LATER_SUBSCRIPT);
    scan.expect(Token.RIGHT_BRACKET);
    return element;
  }

  /** subscript = register | name | literal */
  private Operand subscript(String array) {
    if (scan.token.isRegister()) {
      Operand element = new Operand(array, scan.word);
      scan.advance();
      return element;
    }
    if (scan.token == Token.NAME) {
      scan.takeName();
      scan.require(
          scan.token != Token.LEFT_PAREN && scan.token != Token.LEFT_BRACKET,
          Problem.LATER_SUBSCRIPT);
      return new Operand(array, symbols.simple().name);
    }
    scan.require(scan.token != Token.MINUS, Problem.LATER_SUBSCRIPT);
    int offset = literalTerm();
    return new Operand(offset == 0 ? array : array + "+" + offset, "");
  }

  /** target = variable, which is not const, with the name already taken */
  Operand target() {
    scan.require(!symbols.variable().readOnly, Problem.READ_ONLY);
    return variable(false);
  }

  boolean atAddress() {
    return scan.token == Token.AMPERSAND || scan.token == Token.STRING;
  }

  /** address = "&" name | string */
  String address() {
    if (scan.accept(Token.AMPERSAND)) {
      scan.require(scan.token != Token.NUMBER, Problem.LATER_INT);
      scan.takeName();
      scan.require(symbols.find().kind != Kind.CONSTANT, Problem.NOT_VARIABLE);
      return scan.name;
    }
    Symbol string = symbols.anonymous(frames.newLabel('S'));
    symbols.appendString(string);
    return string.name;
  }

  /** Emits an instruction, after bringing its operand's index into a register. */
  void apply(String mnemonic, Operand operand) {
    String index = operand.index();
    if (!index.isEmpty() && !index.equals("X") && !index.equals("Y")) {
      overwrite("X");
      if (index.equals("A")) {
        out.emit("TAX");
      } else {
        out.emit("LDX", index);
      }
      index = "X";
    }
    out.emit(mnemonic, index.isEmpty() ? operand.text() : operand.text() + "," + index);
  }

  /** Holds the register, if any, that indexes a target. No value leaves A alone. */
  void hold(Operand target) {
    held = Set.of("A", "X", "Y").contains(target.index()) ? target.index() : "";
    overwrite("A");
  }

  /** Comes before code that overwrites some of the registers. */
  void overwrite(String registers) {
    if (!held.isEmpty() && registers.contains(held)) {
      saved = stash(held);
      held = "";
    }
  }

  /** Stores a register in a new byte. */
  Symbol stash(String register) {
    Symbol copy = symbols.anonymous(frames.newLabel('R'));
    out.emit("ST" + register, copy.name);
    return copy;
  }

  /** Emits a JSR, with a saved byte on the stack if it must be and can be. */
  void callGuarded(Symbol function) {
    if (saved == null || function.sealed || mayDig(function)) {
      out.emit("JSR", function.name);
      return;
    }
    symbols.buried = true;
    function.digs = !function.defined;
    saved.value = 1;
    shunt(saved.name, true);
    out.emit("JSR", function.name);
    shunt(saved.name, false);
  }

  /** Pushes or pulls a saved byte, unless the program turns out to dig. A waits in the next. */
  private void shunt(String name, boolean push) {
    String skip = frames.newLabel('E');
    out.emit("STA", name + "+1");
    out.emit("LDA", "#L_DIGS");
    out.emit("BNE", skip);
    if (push) {
      out.emit("LDA", name);
      out.emit("PHA");
    } else {
      out.emit("PLA");
      out.emit("STA", name);
    }
    out.define(skip);
    out.emit("LDA", name + "+1");
  }

  /** What the caller has pushed may be for code that has not been seen. */
  private boolean mayDig(Symbol code) {
    return code.defined
        ? code.digs || (symbols.pushed > 0 && !code.described)
        : symbols.pushed > 0 || code.fromHeader;
  }

  /** Stores A in the target that was held. */
  void store(Operand target) {
    held = "";
    apply("STA", saved == null ? target : new Operand(target.text(), saved.name));
    saved = null;
  }
}
