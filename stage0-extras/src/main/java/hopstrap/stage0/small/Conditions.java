package hopstrap.stage0.small;

import java.util.Map;

/** Conditions, and the branches that follow them. */
final class Conditions {
  /** Each relation, with the one that holds when it does not. */
  private static final Map<Token, Token> OPPOSITES =
      Map.of(
          Token.EQUAL, Token.NOT_EQUAL,
          Token.NOT_EQUAL, Token.EQUAL,
          Token.LESS, Token.GREATER_EQUAL,
          Token.GREATER_EQUAL, Token.LESS,
          Token.GREATER, Token.LESS_EQUAL,
          Token.LESS_EQUAL, Token.GREATER);

  private final Scanner scan;
  private final Output out;
  private final Expressions expressions;

  Conditions(Scanner scan, Output out, Expressions expressions) {
    this.scan = scan;
    this.out = out;
    this.expressions = expressions;
  }

  /** condition = expression [ relation expression ]. Sets the flags, and returns the relation. */
  Token condition() {
    expressions.value();
    Token relation = scan.token;
    if (!OPPOSITES.containsKey(relation)) {
      return Token.NOT_EQUAL;
    }
    expressions.compare();
    return relation;
  }

  void branchUnless(Token relation, String label) {
    branchIf(OPPOSITES.getOrDefault(relation, relation), label);
  }

  void branchIf(Token relation, String label) {
    switch (relation) {
      case EQUAL -> out.emit("BEQ " + label);
      case NOT_EQUAL -> out.emit("BNE " + label);
      case LESS -> out.emit("BCC " + label);
      case GREATER_EQUAL -> out.emit("BCS " + label);
      case LESS_EQUAL -> {
        out.emit("BCC " + label);
        out.emit("BEQ " + label);
      }
      default -> {
        String equal = out.newLabel();
        out.emit("BEQ " + equal);
        out.emit("BCS " + label);
        out.define(equal);
      }
    }
  }
}
