package hopstrap.stage0.c02;

/** Assignments to variables and registers, shortcut-ifs and post-operators. */
final class Assignments extends Part {
  private final Operands operands;
  private final Expressions expressions;
  private final Conditions conditions;

  Assignments(Operands operands, Expressions expressions, Conditions conditions) {
    super(operands);
    this.operands = operands;
    this.expressions = expressions;
    this.conditions = conditions;
  }

  /** assignment = to-register | to-variable */
  void assignment() {
    if (scan.token.isRegister()) {
      toRegister();
    } else {
      scan.require(scan.token != Token.STAR, Problem.LATER_OPERATOR);
      scan.takeName();
      toVariable();
    }
  }

  /** to-register = register ( "=" value | post-operator ) */
  private void toRegister() {
    Token register = scan.token;
    scan.advance();
    if (scan.accept(Token.EQUAL)) {
      value();
      if (register != Token.A) {
        out.emit("TA" + register);
      }
      return;
    }
    String mnemonic = postOperator();
    boolean shift = scan.token.isIn(Token.SHIFT_LEFT, Token.SHIFT_RIGHT);
    scan.require(shift == (register == Token.A), Problem.REGISTER_OPERATOR);
    out.emit(shift ? mnemonic : mnemonic.substring(0, 2) + register);
    scan.advance();
  }

  /** to-variable = target [ "=" value | post-operator ], with the name already taken */
  void toVariable() {
    Operand target = operands.target();
    if (scan.accept(Token.EQUAL)) {
      operands.hold(target);
      value();
      operands.store(target);
    } else if (scan.token == Token.SEMICOLON) {
      operands.apply("STA", target);
    } else {
      scan.require(scan.token != Token.COMMA, Problem.LATER_PLURAL);
      modify(postOperator(), target);
      scan.advance();
    }
  }

  /** post-operator = "++" | "--" | "<<" | ">>", which is left for the caller to take */
  private String postOperator() {
    return switch (scan.token) {
      case INCREMENT -> "INC";
      case DECREMENT -> "DEC";
      case SHIFT_LEFT -> "ASL";
      case SHIFT_RIGHT -> "LSR";
      default -> throw scan.error(Problem.NO_ASSIGNMENT);
    };
  }

  /** No instruction changes memory indexed by Y, so such a target goes through A. */
  private void modify(String mnemonic, Operand target) {
    if (!target.index().equals("Y")) {
      operands.apply(mnemonic, target);
      return;
    }
    out.emit("PHA");
    operands.apply("LDA", target);
    if (scan.token.isIn(Token.SHIFT_LEFT, Token.SHIFT_RIGHT)) {
      out.emit(mnemonic);
    } else {
      out.emit("CLC");
      operands.apply("ADC", Operand.literal(scan.token == Token.INCREMENT ? 1 : 0xFF));
    }
    operands.apply("STA", target);
    out.emit("PLA");
  }

  /** value = expression | "(" condition ")" "?" expression ":" expression */
  private void value() {
    if (scan.token != Token.LEFT_PAREN) {
      expressions.expression();
      return;
    }
    operands.overwrite("XY"); // A held register is saved before the paths part.
    frames.open(Frames.Kind.IF);
    scan.advance();
    conditions.condition('F');
    scan.expect(Token.RIGHT_PAREN);
    scan.expect(Token.QUESTION);
    expressions.expression();
    scan.expect(Token.COLON);
    frames.jump('X');
    frames.define('F');
    expressions.expression();
    frames.define('X');
    frames.close();
  }
}
