package hopstrap.stage0.grasshopper;

/** The statements that work on data, and their translation by Tables 3.4 to 3.8. */
final class Expressions {
  private final Scanner scan;
  private final Output out;
  private final Operands operands;

  Expressions(Scanner scan, Output out) {
    this.scan = scan;
    this.out = out;
    this.operands = new Operands(scan);
  }

  /** expression = term ( ":" term | [ operator term ] "->" variable ) */
  void expression() {
    Operand left = operands.term();
    switch (scan.next) {
      case ARROW -> assign(left, target());
      case COLON -> compare(left, second(left));
      case PLUS -> calculation("ADC", left);
      case MINUS -> calculation("SBC", left);
      case AND -> calculation("AND", left);
      case OR -> calculation("ORA", left);
      case EXOR -> calculation("EOR", left);
      default -> throw scan.error(Problem.OPERATOR);
    }
  }

  /** prefixed = ( "inc" | "dec" ) variable: Table 3.4. */
  void prefixed() {
    boolean up = scan.next == Token.INC;
    String step = up ? "INC" : "DEC";
    Operand term = target();
    if (term.isRegister() && !term.equals(Operand.A)) {
      out.emit(step.substring(0, 2) + term.text());
    } else if (!term.isRegister() && term.suits(step)) {
      out.emit(step, term.text());
    } else {
      load(term);
      calculate(up ? "ADC" : "SBC", Operand.A, Operand.ONE);
      store(term);
    }
  }

  /** Passes an operator and reads the term after it. */
  Operand second(Operand first) {
    scan.advance();
    return operands.partnerOf(first);
  }

  private Operand target() {
    scan.advance();
    return operands.variable();
  }

  private void calculation(String mnemonic, Operand left) {
    calculate(mnemonic, left, second(left));
    scan.expect(Token.ARROW, Problem.ARROW);
    store(target());
  }

  /** Table 3.5. */
  private void assign(Operand from, Operand to) {
    if (from.isRegister() && from.equals(to)) {
      return;
    }
    if (from.isRegister() && !to.isRegister() && to.suits("ST" + from.text())) {
      out.emit("ST" + from.text(), to.text());
    } else if (to.isRegister() && !from.isRegister() && from.suits("LD" + to.text())) {
      out.emit("LD" + to.text(), from.text());
    } else {
      load(from);
      store(to);
    }
  }

  /** Tables 3.6 and 3.7. The result is left in A. */
  private void calculate(String mnemonic, Operand left, Operand right) {
    if (right.isRegister() && !mnemonic.equals("SBC")) {
      calculate(mnemonic, right, left);
    } else if (left.isRegister()) {
      load(left);
      prepareCarry(mnemonic);
      out.emit(mnemonic, right.text());
    } else {
      prepareCarry(mnemonic);
      throughAccumulator(mnemonic, left, right);
    }
  }

  /** Table 3.8. */
  void compare(Operand left, Operand right) {
    String direct = "CP" + left.text();
    if (left.isRegister() && !left.equals(Operand.A) && right.suits(direct)) {
      out.emit(direct, right.text());
    } else {
      throughAccumulator("CMP", left, right);
    }
  }

  private void throughAccumulator(String mnemonic, Operand left, Operand right) {
    if (right.isRegister()) {
      assign(right, Operand.SCRATCH);
    }
    load(left);
    out.emit(mnemonic, (right.isRegister() ? Operand.SCRATCH : right).text());
  }

  private void prepareCarry(String mnemonic) {
    switch (mnemonic) {
      case "ADC" -> out.emit("CLC");
      case "SBC" -> out.emit("SEC");
      default -> {}
    }
  }

  /** Brings a term into A. */
  void load(Operand term) {
    if (!term.isRegister()) {
      out.emit("LDA", term.text());
    } else if (!term.equals(Operand.A)) {
      out.emit("T" + term.text() + "A");
    }
  }

  /** Copies A to a variable. */
  private void store(Operand term) {
    if (!term.isRegister()) {
      out.emit("STA", term.text());
    } else if (!term.equals(Operand.A)) {
      out.emit("TA" + term.text());
    }
  }
}
