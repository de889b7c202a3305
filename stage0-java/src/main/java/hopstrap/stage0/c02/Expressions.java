package hopstrap.stage0.c02;

import java.util.Map;

/** Expressions, which are computed from left to right in A, and calls. */
final class Expressions extends Part {
  private static final Map<Token, String> OPERATORS =
      Map.of(
          Token.PLUS,
          "ADC",
          Token.MINUS,
          "SBC",
          Token.AMPERSAND,
          "AND",
          Token.BAR,
          "ORA",
          Token.BANG,
          "ORA",
          Token.CARET,
          "EOR");

  private final Operands operands;

  Expressions(Operands operands) {
    super(operands);
    this.operands = operands;
  }

  /**
   * expression = first { ( "+" | "-" | "&" | "|" | "!" | "^" ) term }
   *
   * @return whether the flags N and Z describe the result
   */
  boolean expression() {
    return rest(first(false));
  }

  /** An expression, where the later language may take a value of two bytes. */
  void anyValue() {
    rest(first(true));
  }

  private boolean rest(boolean flagsOfFirst) {
    boolean flags = flagsOfFirst;
    for (String mnemonic; (mnemonic = OPERATORS.get(scan.token)) != null; ) {
      Token operator = scan.token;
      scan.advance();
      Operand term = operands.term();
      if (operator == Token.PLUS || operator == Token.MINUS) {
        out.emit(operator == Token.PLUS ? "CLC" : "SEC");
      }
      operands.apply(mnemonic, term);
      flags = true;
    }
    return flags;
  }

  /** first = register | call | term | nothing, which is 0, before a "-" */
  private boolean first(boolean mayBeWide) {
    Token token = scan.token;
    if (token.isRegister()) {
      scan.advance();
      if (token != Token.A) {
        out.emit("T" + token + "A");
      }
      return token != Token.A;
    }
    if (token != Token.NAME) {
      operands.apply("LDA", token == Token.MINUS ? Operand.ZERO : operands.term(mayBeWide));
      return true;
    }
    scan.takeName();
    if (scan.token == Token.LEFT_PAREN) {
      call();
      return false;
    }
    operands.apply("LDA", operands.variable(mayBeWide));
    return true;
  }

  /** call = name "(" [ arguments ] ")", with the name already taken */
  void call() {
    String function = symbols.code().name;
    frames.open(Frames.Kind.CALL);
    operands.overwrite("XY");
    scan.advance();
    if (scan.token != Token.RIGHT_PAREN) {
      arguments();
    }
    scan.expect(Token.RIGHT_PAREN);
    out.emit("JSR", function);
    frames.close();
  }

  /** arguments = address | expression [ "," ( address | term [ "," term ] ) ] */
  private void arguments() {
    if (!operands.atAddress()) {
      operands.refuseGap();
      anyValue();
      if (!scan.accept(Token.COMMA)) {
        return;
      }
    }
    if (operands.atAddress()) {
      String address = operands.address();
      out.emit("LDY", "#>" + address);
      out.emit("LDX", "#<" + address);
      return;
    }
    operands.refuseGap();
    loadY(operands.term(true));
    if (scan.accept(Token.COMMA)) {
      Operand third = operands.term();
      scan.require(third.index().isEmpty(), Problem.THIRD_ARGUMENT);
      operands.apply("LDX", third);
    }
  }

  /** LDY cannot be indexed by Y, so such a term goes through A. */
  private void loadY(Operand term) {
    if (term.index().equals("Y")) {
      out.emit("PHA");
      operands.apply("LDA", term);
      out.emit("TAY");
      out.emit("PLA");
    } else {
      operands.apply("LDY", term);
    }
  }
}
