package hopstrap.stage0.small;

import hopstrap.stage0.small.Symbol.Procedure;
import hopstrap.stage0.small.Symbol.Variable;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Blocks and their declarations, which both passes read. The first enters the names and skips the
 * statements. The second finds the names again and translates the statements.
 */
final class Declarations {
  private static final int MAX_SIZE = 256;

  /** No statement holds one of these, so the first pass need not parse to find a body's end. */
  private static final Set<Token> AFTER_STATEMENTS =
      EnumSet.of(Token.END, Token.VAR, Token.PROC, Token.BEGIN, Token.END_OF_SOURCE);

  private final Scanner scan;
  private final Symbols symbols;
  private final boolean firstPass;
  private final Output out;
  private final Calls calls;
  private final Statements statements;

  Declarations(Scanner scan, Symbols symbols, Output out, boolean firstPass) {
    Registers registers = new Registers(out);
    this.scan = scan;
    this.symbols = symbols;
    this.firstPass = firstPass;
    this.out = out;
    this.calls = new Calls(out, registers);
    this.statements = new Statements(scan, symbols, out, registers, calls);
  }

  /** program = block [ "." | ";" ] */
  void program() {
    symbols.rewind();
    symbols.openBlock();
    block(null);
    symbols.closeBlock();
    if (scan.token == Token.PERIOD || scan.token == Token.SEMICOLON) {
      scan.advance();
    }
    scan.require(scan.token == Token.END_OF_SOURCE, Problem.AFTER_END);
  }

  /** block = [ "var" variable { "," variable } ";" ] { procedure [ ";" ] } body */
  private void block(@Nullable Procedure owner) {
    if (scan.accept(Token.VAR)) {
      do {
        variable();
      } while (scan.accept(Token.COMMA));
      scan.expect(Token.SEMICOLON);
    }
    while (scan.token == Token.PROC) {
      procedure();
      scan.accept(Token.SEMICOLON);
    }
    body(owner);
  }

  /** variable = name [ "[" number "]" ] [ "@" number ] */
  private void variable() {
    Variable variable = newVariable();
    if (scan.accept(Token.LEFT_BRACKET)) {
      variable.array = true;
      variable.size = scan.requireNumber();
      scan.require(variable.size >= 1 && variable.size <= MAX_SIZE, Problem.SIZE);
      scan.advance();
      scan.expect(Token.RIGHT_BRACKET);
    }
    if (scan.accept(Token.AT)) {
      variable.fixed = true;
      variable.address = scan.requireNumber();
      scan.advance();
      if (!firstPass) {
        out.line(variable.label() + " = " + variable.address);
      }
    }
  }

  private Variable newVariable() {
    if (firstPass) {
      symbols.declareVariable(scan);
    }
    Variable variable = symbols.variable(scan);
    scan.advance();
    return variable;
  }

  /** procedure = "proc" name [ "(" name ")" ] ";" block */
  private void procedure() {
    scan.enter();
    if (firstPass) {
      symbols.declareProcedure(scan);
    }
    Procedure procedure = (Procedure) symbols.find(scan);
    symbols.openBlock();
    scan.advance();
    if (scan.accept(Token.LEFT_PAREN)) {
      procedure.parameter = newVariable();
      scan.expect(Token.RIGHT_PAREN);
    }
    scan.expect(Token.SEMICOLON);
    block(procedure);
    symbols.closeBlock();
    scan.leave();
  }

  /** body = "begin" statements "end". The main block has no owner. */
  private void body(@Nullable Procedure owner) {
    scan.expect(Token.BEGIN);
    if (firstPass) {
      while (!AFTER_STATEMENTS.contains(scan.token)) {
        scan.advance();
      }
      scan.expect(Token.END);
    } else if (owner == null) {
      out.define("MAIN");
      statements.statements();
      scan.expect(Token.END);
      out.leave("RTS");
    } else {
      calls.prologue(owner);
      statements.statements();
      scan.expect(Token.END);
      calls.epilogue(owner);
    }
  }
}
