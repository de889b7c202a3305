package hopstrap.stage0.grasshopper;

import hopstrap.stage0.grasshopper.Operand.Mode;
import java.util.Optional;

/**
 * Operands, and their translation by Table 3.2. Each rule starts at the scan's item and leaves the
 * symbol after its operand as the next one.
 */
final class Operands {
  /** A value that the assembler can work out, as an expression for it. */
  record Constant(String text, boolean isByte) {}

  private final Scanner scan;

  Operands(Scanner scan) {
    this.scan = scan;
  }

  /** term = register | byte-constant | byte | word selector | indexed | located | indirect */
  Operand term() {
    scan.beginTerm();
    String name = scan.text;
    return switch (scan.item) {
      case REGISTER -> new Operand(Mode.REGISTER, name);
      case BYTE -> new Operand(Mode.DIRECT, name);
      case WORD -> half(name);
      case ARRAY -> indexed(name, Mode.ARRAY_X, Mode.ARRAY_Y);
      case ZEROPAGE -> atSelector() ? half(name) : indexed(name, Mode.ZEROPAGE_X, Mode.ZEROPAGE_Y);
      case NONE -> scan.next == Token.LOC ? located() : indirect();
      default -> immediate();
    };
  }

  /** variable = a term that is not a constant */
  Operand variable() {
    Operand term = term();
    scan.require(term.mode() != Mode.CONSTANT, Problem.NOT_VARIABLE);
    return term;
  }

  /** The second term of an operation, which cannot be a register if the first is one. */
  Operand partnerOf(Operand first) {
    Operand term = term();
    scan.require(!first.isRegister() || !term.isRegister(), Problem.TWO_REGISTERS);
    return term;
  }

  /** constant = character | number */
  Optional<Constant> constant() {
    if (scan.item != Item.STRING || scan.text.length() != 1) {
      return number();
    }
    // A space would be lost at the end of a line, and a quote would open a text.
    String text =
        switch (scan.text) {
          case " " -> "$20";
          case "'" -> "$27";
          default -> "'" + scan.text;
        };
    return Optional.of(new Constant(text, true));
  }

  /** number = byte-literal | byte-constant | ( word-literal | word-constant ) [ selector ] */
  Optional<Constant> number() {
    String text = scan.text;
    return switch (scan.item) {
      case BYTE_LITERAL, BYTE_CONSTANT -> Optional.of(new Constant(text, true));
      case WORD_LITERAL, WORD_CONSTANT ->
          Optional.of(
              atSelector()
                  ? new Constant(text + (selectsHigh() ? "/$100" : "*$100/$100"), true)
                  : new Constant(text, false));
      default -> Optional.empty();
    };
  }

  /** destination = label | word-constant | literal */
  String destination() {
    switch (scan.item) {
      case UNDECLARED -> scan.enterName(Item.WANTED_LABEL);
      case WORD_CONSTANT, WORD_LITERAL, BYTE_LITERAL -> {}
      default -> scan.require(scan.item.isFreeName(), Problem.DESTINATION);
    }
    return scan.text;
  }

  private Operand immediate() {
    scan.require(!scan.item.isFreeName(), Problem.UNDECLARED);
    Constant constant = constant().orElseThrow(() -> scan.error(Problem.OPERAND));
    scan.require(constant.isByte(), Problem.SELECTOR);
    return new Operand(Mode.CONSTANT, "#" + constant.text());
  }

  /** located = "loc" number */
  private Operand located() {
    scan.advance();
    return new Operand(Mode.DIRECT, number().orElseThrow(() -> scan.error(Problem.LOC)).text());
  }

  /** indirect = "ind" zeropage index */
  private Operand indirect() {
    scan.expect(Token.IND, Problem.OPERAND);
    scan.advance();
    scan.require(scan.item == Item.ZEROPAGE, Problem.IND);
    String name = scan.text;
    return new Operand(Mode.INDIRECT, "(" + name + (indexIsX() ? ",X)" : "),Y"));
  }

  /** indexed = ( array | zeropage ) index */
  private Operand indexed(String name, Mode byX, Mode byY) {
    return indexIsX() ? new Operand(byX, name + ",X") : new Operand(byY, name + ",Y");
  }

  /** index = "," ( "X" | "Y" ) */
  private boolean indexIsX() {
    scan.expect(Token.COMMA, Problem.NO_INDEX);
    scan.advance();
    scan.require(scan.item == Item.REGISTER && !scan.text.equals("A"), Problem.INDEX);
    return scan.text.equals("X");
  }

  private Operand half(String name) {
    scan.require(atSelector(), Problem.SELECTOR);
    return new Operand(Mode.DIRECT, selectsHigh() ? name + "+1" : name);
  }

  private boolean atSelector() {
    return scan.next == Token.LO || scan.next == Token.HI;
  }

  /** selector = "lo" | "hi" */
  private boolean selectsHigh() {
    boolean high = scan.next == Token.HI;
    scan.advanceToToken();
    return high;
  }
}
