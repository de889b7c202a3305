package hopstrap.stage0.c02;

import hopstrap.stage0.c02.Frames.Kind;

/**
 * The statements that hold statements. Each begins at its key word. Only an if and a do branch
 * across their bodies; the others cross them with a JMP.
 */
final class Constructs extends Part {
  private final Operands operands;
  private final Expressions expressions;
  private final Conditions conditions;
  private final Assignments assignments;
  private final Runnable statement;

  Constructs(
      Operands operands,
      Expressions expressions,
      Conditions conditions,
      Assignments assignments,
      Runnable statement) {
    super(operands);
    this.operands = operands;
    this.expressions = expressions;
    this.conditions = conditions;
    this.assignments = assignments;
    this.statement = statement;
  }

  /** body = statement | "{" { statement } "}" */
  void body() {
    if (scan.accept(Token.LEFT_BRACE)) {
      statements();
      scan.expect(Token.RIGHT_BRACE);
    } else {
      statement.run();
    }
  }

  private void statements() {
    while (scan.token != Token.RIGHT_BRACE
        && scan.token != Token.END_OF_SOURCE
        && !scan.token.isIn(Token.CASE, Token.DEFAULT)) {
      statement.run();
    }
  }

  /** if = "if" "(" condition ")" body [ "else" ( if | body ) ] */
  void ifStatement() {
    begin(Kind.IF);
    arm();
    if (scan.token != Token.ELSE) {
      frames.define('F');
      frames.close();
      return;
    }
    while (scan.token == Token.ELSE) {
      frames.jump('X');
      frames.define('F');
      scan.advance();
      if (!scan.accept(Token.IF)) {
        body();
        end();
        return;
      }
      frames.nextTest();
      arm();
    }
    frames.define('F');
    end();
  }

  private void arm() {
    scan.expect(Token.LEFT_PAREN);
    conditions.condition('F');
    scan.expect(Token.RIGHT_PAREN);
    body();
  }

  /** while = "while" "(" [ condition ] ")" body */
  void whileStatement() {
    begin(Kind.LOOP);
    frames.define('C');
    scan.expect(Token.LEFT_PAREN);
    if (scan.token != Token.RIGHT_PAREN) {
      conditions.condition('T');
      frames.jump('X');
      frames.define('T');
    }
    loopBody();
  }

  /** for = "for" "(" assignment ";" condition ";" assignment ")" body */
  void forStatement() {
    begin(Kind.LOOP);
    scan.expect(Token.LEFT_PAREN);
    assignments.assignment();
    scan.expect(Token.SEMICOLON);
    frames.define('L');
    conditions.condition('T');
    frames.jump('X');
    scan.expect(Token.SEMICOLON);
    frames.define('C');
    assignments.assignment();
    frames.jump('L');
    frames.define('T');
    loopBody();
  }

  private void loopBody() {
    scan.expect(Token.RIGHT_PAREN);
    body();
    frames.jump('C');
    end();
  }

  /** do = "do" body "while" "(" condition ")" ";" */
  void doStatement() {
    begin(Kind.LOOP);
    frames.define('T');
    body();
    scan.require(scan.accept(Token.WHILE), Problem.NO_WHILE);
    frames.define('C');
    scan.expect(Token.LEFT_PAREN);
    conditions.condition('T');
    scan.expect(Token.RIGHT_PAREN);
    scan.expect(Token.SEMICOLON);
    end();
  }

  /** select = "select" "(" expression ")" "{" case { case } "default" ":" { statement } "}" */
  void selectStatement() {
    begin(Kind.SELECT);
    scan.expect(Token.LEFT_PAREN);
    boolean flags = expressions.expression();
    scan.expect(Token.RIGHT_PAREN);
    scan.expect(Token.LEFT_BRACE);
    scan.require(scan.token == Token.CASE, Problem.NO_CASE);
    for (; scan.accept(Token.CASE); flags = false) {
      caseBlock(flags);
    }
    scan.require(scan.accept(Token.DEFAULT), Problem.NO_DEFAULT);
    scan.expect(Token.COLON);
    statements();
    scan.expect(Token.RIGHT_BRACE);
    end();
  }

  /** case = "case" term { "," term } ":" { statement } */
  private void caseBlock(boolean flags) {
    frames.nextTest();
    do {
      Operand term = operands.term();
      if (!flags || !term.equals(Operand.ZERO)) {
        operands.apply("CMP", term);
      }
      flags = false;
      out.emit("BEQ", frames.label('T'));
    } while (scan.accept(Token.COMMA));
    scan.expect(Token.COLON);
    frames.jump('F');
    frames.define('T');
    statements();
    frames.jump('X');
    frames.define('F');
  }

  private void begin(Kind kind) {
    frames.open(kind);
    scan.advance();
  }

  private void end() {
    frames.define('X');
    frames.close();
  }
}
