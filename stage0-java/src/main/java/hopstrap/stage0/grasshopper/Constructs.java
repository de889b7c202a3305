package hopstrap.stage0.grasshopper;

import static hopstrap.stage0.grasshopper.LabelStack.CASE;
import static hopstrap.stage0.grasshopper.LabelStack.CASE_END;
import static hopstrap.stage0.grasshopper.LabelStack.IF;
import static hopstrap.stage0.grasshopper.LabelStack.IF_END;
import static hopstrap.stage0.grasshopper.LabelStack.LOOP;
import static hopstrap.stage0.grasshopper.LabelStack.LOOP_END;

import java.util.Map;
import java.util.Objects;

/**
 * The phrases of if, case and loop, and their translation by section 3.5. Each rule starts with its
 * key word as the next symbol, and stops where a statement list begins or goes on.
 */
final class Constructs {
  /** Each relation with the one that means the same when the terms change places. */
  private static final Map<Token, Token> MIRROR =
      Map.of(
          Token.EQUAL, Token.EQUAL,
          Token.NOT_EQUAL, Token.NOT_EQUAL,
          Token.LESS, Token.GREATER,
          Token.LESS_EQUAL, Token.GREATER_EQUAL,
          Token.GREATER, Token.LESS,
          Token.GREATER_EQUAL, Token.LESS_EQUAL);

  private final Scanner scan;
  private final Output out;
  private final Operands operands;
  private final Expressions expressions;
  private final LabelStack labels;

  Constructs(Scanner scan, Output out) {
    this.scan = scan;
    this.out = out;
    this.operands = new Operands(scan);
    this.expressions = new Expressions(scan, out);
    this.labels = new LabelStack(scan);
  }

  /** "if" condition "then" */
  void beginIf() {
    labels.push(IF_END);
    condition();
  }

  /** "orif" condition "then" */
  void orIf() {
    orElse();
    condition();
  }

  /** "else" */
  void orElse() {
    nextAlternative(IF, IF_END);
  }

  /** "endif" */
  void endIf() {
    close(IF, IF_END);
  }

  /** "case" variable "of" guards */
  void beginCase() {
    labels.push(CASE_END);
    scan.advance();
    expressions.load(operands.variable());
    scan.expect(Token.OF, Problem.OF);
    scan.beginDelimiter();
    guards();
  }

  /** "of" guards */
  void of() {
    other();
    guards();
  }

  /** "other" */
  void other() {
    nextAlternative(CASE, CASE_END);
  }

  /** "endcase" */
  void endCase() {
    close(CASE, CASE_END);
  }

  /** "loop" */
  void beginLoop() {
    labels.push(LOOP_END);
    out.define(labels.push(LOOP));
  }

  /** "exitloop" */
  void exitLoop() {
    out.emit("JMP", labels.innermost(LOOP_END));
  }

  /** "endloop" */
  void endLoop() {
    out.emit("JMP", labels.pull(LOOP));
    out.define(labels.pull(LOOP_END));
  }

  /** "end" */
  void end() {
    labels.requireEmpty();
  }

  /** condition = condition-name | term relation term */
  private void condition() {
    scan.advance();
    if (scan.item == Item.CONDITION) {
      out.emit(Objects.requireNonNull(scan.symbols.branchUnless.get(scan.text)), labels.push(IF));
    } else {
      relation();
    }
    scan.expect(Token.THEN, Problem.THEN);
  }

  /** A register is always compared as the first term (section 3.5.1). */
  private void relation() {
    Operand left = operands.term();
    Token relation = scan.next;
    Token mirrored = MIRROR.get(relation);
    if (mirrored == null) {
      throw scan.error(Problem.RELATION);
    }
    Operand right = expressions.second(left);
    if (right.isRegister()) {
      expressions.compare(right, left);
      branchUnless(mirrored);
    } else {
      expressions.compare(left, right);
      branchUnless(relation);
    }
  }

  /** Table 3.11. */
  private void branchUnless(Token relation) {
    switch (relation) {
      case EQUAL -> out.emit("BNE", labels.push(IF));
      case NOT_EQUAL -> out.emit("BEQ", labels.push(IF));
      case LESS -> out.emit("BCS", labels.push(IF));
      case GREATER_EQUAL -> out.emit("BCC", labels.push(IF));
      case GREATER -> {
        String skip = labels.push(IF);
        out.emit("BEQ", skip);
        out.emit("BCC", skip);
      }
      default -> {
        String body = labels.newLabel(IF);
        out.emit("BEQ", body);
        out.emit("BCS", labels.push(IF));
        out.define(body);
      }
    }
  }

  /** guards = term { "," term } ":" */
  private void guards() {
    guard();
    String body = scan.next == Token.COMMA ? labels.newLabel(CASE) : "";
    while (scan.next == Token.COMMA) {
      out.emit("BEQ", body);
      guard();
    }
    scan.expect(Token.COLON, Problem.GUARD_END);
    out.emit("BNE", labels.push(CASE));
    if (!body.isEmpty()) {
      out.define(body);
    }
  }

  private void guard() {
    scan.advance();
    Operand guard = operands.term();
    scan.require(!guard.isRegister(), Problem.REGISTER_GUARD);
    out.emit("CMP", guard.text());
  }

  /** Leaves the construct at the end of one list, and lands the branch that skipped that list. */
  private void nextAlternative(char step, char end) {
    String skipped = labels.pull(step);
    out.emit("JMP", labels.innermost(end));
    out.define(skipped);
  }

  private void close(char step, char end) {
    if (labels.topIs(step)) {
      out.define(labels.pull(step));
    }
    out.define(labels.pull(end));
  }
}
