package hopstrap.stage0.c02;

import java.util.Map;

/**
 * Conditions, which become branches to the T and F labels of the innermost construct. A false test
 * before "and" decides the whole condition, and so does a true one before "or".
 */
final class Conditions extends Part {
  /** What the flags can say. Most are named after the one branch that tests them. */
  private enum Relation {
    BEQ,
    BNE,
    BCC,
    BCS,
    BPL,
    BMI,
    LESS_EQUAL,
    GREATER;

    Relation opposite() {
      return switch (this) {
        case BEQ -> BNE;
        case BNE -> BEQ;
        case BCC -> BCS;
        case BCS -> BCC;
        case BPL -> BMI;
        case BMI -> BPL;
        case LESS_EQUAL -> GREATER;
        case GREATER -> LESS_EQUAL;
      };
    }
  }

  private static final Map<Token, Relation> COMPARATORS =
      Map.of(
          Token.EQUAL,
          Relation.BEQ,
          Token.SAME,
          Relation.BEQ,
          Token.NOT_EQUAL,
          Relation.BNE,
          Token.LESS,
          Relation.BCC,
          Token.GREATER_EQUAL,
          Relation.BCS,
          Token.LESS_EQUAL,
          Relation.LESS_EQUAL,
          Token.GREATER,
          Relation.GREATER);

  private final Operands operands;
  private final Expressions expressions;

  Conditions(Operands operands, Expressions expressions) {
    super(operands);
    this.operands = operands;
    this.expressions = expressions;
  }

  /**
   * condition = test { ( "and" | "or" ) test }
   *
   * <p>One outcome, T or F, branches to its label, which the caller defines. The other goes on
   * after the condition.
   */
  void condition(char away) {
    boolean joins = false;
    Relation relation = test();
    while (scan.token == Token.AND || scan.token == Token.OR) {
      char outcome = scan.token == Token.OR ? 'T' : 'F';
      branch(relation, outcome);
      joins |= outcome != away;
      scan.advance();
      relation = test();
    }
    branch(relation, away);
    if (joins) {
      frames.define(away == 'T' ? 'F' : 'T');
    }
  }

  /** test = [ "!" ] expression [ comparator term | ":" ( "+" | "-" ) ] */
  private Relation test() {
    boolean negated = scan.accept(Token.BANG);
    boolean flags = expressions.expression();
    Relation relation = COMPARATORS.get(scan.token);
    if (relation != null) {
      scan.advance();
      operands.apply("CMP", operands.term());
    } else {
      if (!flags) {
        operands.apply("ORA", Operand.ZERO);
      }
      relation = scan.accept(Token.COLON) ? sign() : Relation.BNE;
    }
    return negated ? relation.opposite() : relation;
  }

  private Relation sign() {
    if (scan.accept(Token.PLUS)) {
      return Relation.BPL;
    }
    scan.require(scan.accept(Token.MINUS), Problem.TEST);
    return Relation.BMI;
  }

  /** Branches to T if the relation holds, or to F if it does not. */
  private void branch(Relation relation, char outcome) {
    Relation taken = outcome == 'T' ? relation : relation.opposite();
    String label = frames.label(outcome);
    switch (taken) {
      case LESS_EQUAL -> {
        out.emit("BCC", label);
        out.emit("BEQ", label);
      }
      case GREATER -> {
        String equal = frames.newLabel('E');
        out.emit("BEQ", equal);
        out.emit("BCS", label);
        out.define(equal);
      }
      default -> out.emit(taken.name(), label);
    }
  }
}
