package hopstrap.stage0.c02;

import hopstrap.stage0.c02.Frames.Kind;

/** Tells the statements apart, and translates those that hold no others. */
final class Statements extends Part {
  private final Operands operands;
  private final Expressions expressions;
  private final Assignments assignments;
  private final Constructs constructs;
  private final Declarations declarations;
  private final Directives directives;

  Statements(Scanner scan, Output out, Includes includes) {
    super(scan, out);
    operands = new Operands(this);
    expressions = new Expressions(operands);
    Conditions conditions = new Conditions(operands, expressions);
    assignments = new Assignments(operands, expressions, conditions);
    constructs = new Constructs(operands, expressions, conditions, assignments, this::statement);
    declarations = new Declarations(operands, constructs);
    directives = new Directives(declarations, includes, this::file);
  }

  /** file = { statement } */
  void file() {
    scan.advance();
    symbols.enrol();
    while (scan.token != Token.END_OF_SOURCE) {
      statement();
    }
  }

  /** statement = directive | declaration | enum | named | construct | simple ";" */
  private void statement() {
    switch (scan.token) {
      case HASH -> directives.directive();
      case CHAR, VOID, CONST, ZEROPAGE, ALIAS -> declarations.declaration();
      case ENUM -> declarations.enumeration();
      case NAME -> named();
      default -> executable();
    }
  }

  /** named = name ":" | call ";" | to-variable ";" */
  private void named() {
    scan.takeName();
    if (scan.token == Token.COLON) {
      declarations.place(symbols.code());
      scan.advance();
      return;
    }
    scan.require(!symbols.inHeader, Problem.HEADER);
    if (scan.token == Token.LEFT_PAREN) {
      expressions.call();
    } else {
      assignments.toVariable();
    }
    scan.expect(Token.SEMICOLON);
  }

  private void executable() {
    scan.require(!symbols.inHeader, Problem.HEADER);
    switch (scan.token) {
      case IF -> constructs.ifStatement();
      case WHILE -> constructs.whileStatement();
      case FOR -> constructs.forStatement();
      case DO -> constructs.doStatement();
      case SELECT -> constructs.selectStatement();
      default -> {
        simple();
        scan.expect(Token.SEMICOLON);
      }
    }
  }

  /** simple = to-register | "break" | "continue" | goto | return | push | pop | inline | nothing */
  private void simple() {
    switch (scan.token) {
      case A, X, Y -> assignments.assignment();
      case BREAK -> leave(frames.enclosing(Kind.SELECT, 'X', Problem.BREAK));
      case CONTINUE -> leave(frames.enclosing(Kind.LOOP, 'C', Problem.CONTINUE));
      case GOTO -> gotoStatement();
      case RETURN -> returnStatement();
      case PUSH -> list(this::push);
      case POP -> list(this::pop);
      case INLINE -> list(this::inline);
      case SEMICOLON -> {}
      case SWITCH -> throw scan.error(Problem.SWITCH);
      case ELSE -> throw scan.error(Problem.LATER_ELSE);
      case STAR -> throw scan.error(Problem.LATER_OPERATOR);
      default -> throw scan.error(Problem.NO_STATEMENT);
    }
  }

  private void leave(String label) {
    scan.advance();
    out.emit("JMP", label);
  }

  /** goto = "goto" name */
  private void gotoStatement() {
    scan.advance();
    scan.takeName();
    Symbol target = symbols.entered();
    out.emit("JMP", target.name);
    if (target.digs) {
      symbols.dig();
    }
  }

  /** return = "return" [ expression ] */
  private void returnStatement() {
    scan.advance();
    if (scan.token != Token.SEMICOLON) {
      scan.require(!operands.atAddress(), Problem.LATER_PLURAL);
      operands.refuseGap();
      expressions.anyValue();
    }
    scan.require(scan.token != Token.COMMA, Problem.LATER_PLURAL);
    out.emit("RTS");
  }

  /** ( "push" | "pop" | "inline" ) item { "," item } */
  private void list(Runnable item) {
    do {
      scan.advance();
      item.run();
    } while (scan.token == Token.COMMA);
  }

  /** push-item = address | expression */
  private void push() {
    symbols.pushed++;
    if (operands.atAddress()) {
      symbols.pushed++;
      String address = operands.address();
      out.emit("LDA", "#>" + address);
      out.emit("PHA");
      out.emit("LDA", "#<" + address);
    } else {
      expressions.anyValue();
    }
    out.emit("PHA");
  }

  /** pop-item = "*" | "." | target */
  private void pop() {
    if (symbols.pushed == 0) {
      symbols.dig();
    } else {
      symbols.pushed--;
    }
    scan.require(
        scan.token != Token.STAR || !Character.isLetterOrDigit(scan.source.ch),
        Problem.LATER_OPERATOR);
    if (scan.accept(Token.STAR) || scan.accept(Token.PERIOD)) {
      out.emit("PLA");
      return;
    }
    scan.takeName();
    Operand target = operands.target();
    operands.hold(target);
    out.emit("PLA");
    operands.store(target);
  }

  /** inline-item = string | "&" name | literal */
  private void inline() {
    if (scan.token == Token.STRING) {
      scan.source.echo();
      out.bytes(scan.text + '\0', true);
      scan.advance();
    } else if (scan.token == Token.AMPERSAND) {
      String address = operands.address();
      out.emit("DC", "<" + address + ",>" + address);
    } else {
      operands.refuseWord();
      out.emit("DC", Output.hex(operands.literal()));
    }
  }
}
