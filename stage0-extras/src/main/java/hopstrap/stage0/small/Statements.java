package hopstrap.stage0.small;

import hopstrap.stage0.small.Operand.Mode;
import hopstrap.stage0.small.Symbol.Procedure;
import hopstrap.stage0.small.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;

/** Statements. Each rule begins with its first token as the current one. */
final class Statements {
  private static final int PAGE = 256;
  private static final Set<Token> STARTS =
      EnumSet.of(
          Token.NAME,
          Token.AT,
          Token.IF,
          Token.REP,
          Token.RETURN,
          Token.USE,
          Token.AUX,
          Token.OPEN,
          Token.CLOSE,
          Token.WRITE,
          Token.WRITEL,
          Token.READLN,
          Token.DOS);

  private final Scanner scan;
  private final Symbols symbols;
  private final Output out;
  private final Registers registers;
  private final Expressions expressions;
  private final Conditions conditions;
  private final Builtins builtins;

  /** The starts of the reps around the current token, innermost first. */
  private final Deque<String> loops = new ArrayDeque<>();

  Statements(Scanner scan, Symbols symbols, Output out, Registers registers, Calls calls) {
    this.scan = scan;
    this.symbols = symbols;
    this.out = out;
    this.registers = registers;
    this.expressions = new Expressions(scan, symbols, out, registers, calls);
    this.conditions = new Conditions(scan, out, expressions);
    this.builtins = new Builtins(scan, symbols, out);
  }

  /** statements = [ statement ] { ";" [ statement ] } */
  void statements() {
    do {
      if (STARTS.contains(scan.token)) {
        statement();
      }
    } while (scan.accept(Token.SEMICOLON));
    scan.require(!STARTS.contains(scan.token), Problem.NO_SEMICOLON);
  }

  private void statement() {
    switch (scan.token) {
      case NAME -> named(symbols.find(scan));
      case AT -> assignThrough(expressions.pointer());
      case IF -> {
        scan.enter();
        clauses();
      }
      case REP -> repeat();
      case RETURN -> {
        scan.advance();
        expressions.value();
        out.leave("RTS");
      }
      case DOS -> {
        scan.advance();
        out.leave("JMP DOS");
      }
      default -> builtins.call();
    }
  }

  private void named(Symbol symbol) {
    if (symbol instanceof Procedure procedure) {
      expressions.call(procedure);
      scan.require(scan.token != Token.EQUAL, Problem.ASSIGNED_CALL);
    } else {
      assign((Variable) symbol);
    }
  }

  /** name [ "[" expression "]" ] "=" expression */
  private void assign(Variable variable) {
    Operand index = expressions.index(variable);
    if (index.mode() == Mode.CONSTANT) {
      rightSide();
      out.emit("STA " + Operand.direct(variable, index.value()).text());
      return;
    }
    registers.loadIndex('X', index);
    registers.indexInX = true;
    rightSide();
    registers.indexInX = false;
    if (variable.fixed && variable.address < PAGE) {
      // With X, the address would wrap round inside page zero.
      out.emit("STX TEMP");
      out.emit("LDY TEMP");
      out.emit("STA " + variable.label() + ",Y");
    } else {
      out.emit("STA " + variable.label() + ",X");
    }
  }

  /** "@" name "=" expression */
  private void assignThrough(Variable pointer) {
    rightSide();
    if (Expressions.isDirectPointer(pointer)) {
      out.emit("STA " + expressions.pointedAt(pointer).text());
    } else {
      registers.loadIndex('X', Operand.direct(pointer, 0));
      registers.loadIndex('Y', Operand.direct(pointer, 1));
      out.emit("JSR POKE");
    }
  }

  private void rightSide() {
    scan.expect(Token.EQUAL);
    expressions.value();
  }

  /** "rep" statements "rif" clauses */
  private void repeat() {
    scan.enter();
    loops.push(out.newLabel());
    out.define(loops.element());
    statements();
    scan.expect(Token.RIF);
    clauses();
    loops.pop();
  }

  /** clauses = clause { "elif" clause } [ "else" branch ] "fi" */
  private void clauses() {
    String end = "";
    do {
      end = clause(end);
    } while (scan.accept(Token.ELIF));
    if (scan.accept(Token.ELSE)) {
      branch();
    }
    scan.leave(Token.FI);
    if (!end.isEmpty()) {
      out.define(end);
    }
  }

  /**
   * clause = condition "then" branch. Takes and returns the label after the fi, which is empty
   * until a branch has jumped there.
   */
  private String clause(String end) {
    Token relation = conditions.condition();
    scan.expect(Token.THEN);
    if (scan.token == Token.PER) {
      conditions.branchIf(relation, per());
      return end;
    }
    String skip = out.newLabel();
    conditions.branchUnless(relation, skip);
    branch();
    String after = end;
    if (out.reachable() && (scan.token == Token.ELIF || scan.token == Token.ELSE)) {
      after = end.isEmpty() ? out.newLabel() : end;
      out.leave("JMP " + after);
    }
    out.define(skip);
    return after;
  }

  /** branch = statements [ "per" ] */
  private void branch() {
    statements();
    if (scan.token == Token.PER) {
      out.leave("JMP " + per());
    }
  }

  /** "per". Returns the label that it goes to. */
  private String per() {
    scan.require(!loops.isEmpty(), Problem.NO_LOOP);
    scan.advance();
    scan.require(
        scan.token == Token.ELIF || scan.token == Token.ELSE || scan.token == Token.FI,
        Problem.AFTER_PER);
    return loops.element();
  }
}
