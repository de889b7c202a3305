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

  /** The first term of an expression, before it is loaded. */
  private sealed interface First {
    /** Whether it needs a load, which overwrites A alone. */
    boolean canWait();
  }

  private record Term(Operand operand) implements First {
    @Override
    public boolean canWait() {
      return operand.index().isEmpty();
    }
  }

  private record Register(Token token) implements First {
    @Override
    public boolean canWait() {
      return token != Token.A;
    }
  }

  /** What is in A already. */
  private record Result() implements First {
    @Override
    public boolean canWait() {
      return false;
    }
  }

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
    return rest(load(first(false)));
  }

  /** An expression, where the later language may take a value of two bytes. */
  void anyValue() {
    rest(load(first(true)));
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
  private First first(boolean mayBeWide) {
    Token token = scan.token;
    if (token.isRegister()) {
      scan.advance();
      return new Register(token);
    }
    if (token != Token.NAME) {
      return new Term(token == Token.MINUS ? Operand.ZERO : operands.term(mayBeWide));
    }
    scan.takeName();
    if (scan.token == Token.LEFT_PAREN) {
      call();
      return new Result();
    }
    return new Term(operands.variable(mayBeWide));
  }

  /** Brings a first term into A, and returns whether the flags describe it. */
  private boolean load(First first) {
    if (first instanceof Term term) {
      operands.apply("LDA", term.operand());
      return true;
    }
    if (first instanceof Register register && register.token() != Token.A) {
      out.emit("T" + register.token() + "A");
      return true;
    }
    return false;
  }

  /** call = name "(" [ arguments ] ")", with the name already taken */
  void call() {
    Symbol function = symbols.entered();
    frames.open(Frames.Kind.CALL);
    operands.overwrite("XY");
    scan.advance();
    if (scan.token != Token.RIGHT_PAREN) {
      arguments(function.signature);
    }
    scan.expect(Token.RIGHT_PAREN);
    operands.callGuarded(function);
    frames.close();
  }

  /** arguments = address | expression [ "," later ] */
  private void arguments(String signature) {
    if (operands.atAddress()) {
      loadAddress(operands.address());
      return;
    }
    operands.refuseGap();
    First first = first(true);
    if (scan.token == Token.COMMA && first.canWait()) {
      scan.advance();
      later(first, signature);
      return;
    }
    boolean alone = !OPERATORS.containsKey(scan.token);
    rest(load(first));
    if (scan.accept(Token.COMMA)) {
      later(new Result(), signature);
    } else if (signature.equals("int") && (first instanceof Term || !alone)) {
      out.emit("TAX");
      operands.apply("LDY", Operand.ZERO);
    }
  }

  /** later = address | term [ "," term ]. The first argument is loaded once these are read. */
  private void later(First first, String signature) {
    if (operands.atAddress()) {
      String address = operands.address();
      load(first);
      loadAddress(address);
      return;
    }
    operands.refuseGap();
    Operand second = operands.term(true);
    if (second.index().equals("A") && first.canWait()) {
      second = new Operand(second.text(), operands.stash("A").name);
    }
    if (scan.accept(Token.COMMA)) {
      Operand third = operands.term();
      scan.require(third.index().isEmpty(), Problem.THIRD_ARGUMENT);
      load(first);
      loadIndex("Y", second);
      loadIndex("X", third);
    } else if (signature.equals("char,int")) {
      load(first);
      loadIndex("X", second);
      operands.apply("LDY", Operand.ZERO);
    } else {
      load(first);
      loadIndex("Y", second);
    }
  }

  private void loadAddress(String address) {
    out.emit("LDY", "#>" + address);
    out.emit("LDX", "#<" + address);
  }

  /** No load of X or Y can be indexed by its own register, so such a term goes through A. */
  private void loadIndex(String register, Operand term) {
    if (term.index().equals("Y") || (register.equals("X") && !term.index().isEmpty())) {
      out.emit("PHA");
      operands.apply("LDA", term);
      out.emit("TA" + register);
      out.emit("PLA");
    } else {
      operands.apply("LD" + register, term);
    }
  }
}
