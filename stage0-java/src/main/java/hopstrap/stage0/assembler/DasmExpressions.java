package hopstrap.stage0.assembler;

import hopstrap.stage0.Position;
import hopstrap.stage0.assembler.Value.Crossing;
import java.util.List;
import java.util.function.Supplier;

/** Evaluates the DASM dialect's expressions, with signs and with the precedence of C. */
final class DasmExpressions extends Expressions {
  /** The operators from the loosest to the tightest. A shift has its character twice. */
  private static final List<String> LEVELS = List.of("|", "^", "&", "<>", "+-", "*/%");

  private static final int MAX_NAME = 32;

  /** The brackets, signs and operators that can be open at once. */
  private static final int MAX_DEPTH = 12;

  /** False in an instruction's address, where a parenthesis means indirection. */
  private boolean parentheses = true;

  private int nested;

  DasmExpressions(Cursor in, Pass pass) {
    super(in, pass);
  }

  /** expression = term { operator term } */
  @Override
  Value expression() {
    return operations(0);
  }

  /** An expression as far as its operators are of this level or a tighter one. */
  private Value operations(int level) {
    if (level == LEVELS.size()) {
      return term();
    }
    Value left = operations(level + 1);
    while (LEVELS.get(level).indexOf(in.peek()) >= 0) {
      char operator = in.take();
      if ((operator == '<' || operator == '>') && !in.acceptAdjacent(operator)) {
        throw in.adjacentPosition().error("expected " + operator);
      }
      Position position = in.position();
      Value right = nested(() -> operations(level + 1));
      int result = bounded(position, apply(position, operator, left.exact(), right.exact()));
      left = counting.operation(left, operator, right, result);
    }
    return left;
  }

  private Value nested(Supplier<Value> inner) {
    if (++nested > MAX_DEPTH) {
      throw in.position().error("the expression is nested too deeply");
    }
    Value value = inner.get();
    nested--;
    return value;
  }

  private long apply(Position position, char operator, int left, int right) {
    return switch (operator) {
      case '|' -> left | right;
      case '^' -> left ^ right;
      case '&' -> left & right;
      case '<' -> (long) left << within(position, Value.of(right), 0, 31, "a shift");
      case '>' -> left >> within(position, Value.of(right), 0, 31, "a shift");
      case '+' -> left + right;
      case '-' -> left - right;
      case '*' -> (long) left * right;
      case '/' -> isDivisor(position, right) ? left / right : 0;
      default -> isDivisor(position, right) ? left % right : 0;
    };
  }

  /** term = compound | name | "." | "0" digits | primary */
  private Value term() {
    Position position = in.position();
    char first = in.peek();
    if ("-~<>[".indexOf(first) >= 0 || (parentheses && (first == '(' || first == '#'))) {
      return nested(() -> compound(position));
    }
    Cursor ahead = in.copy();
    if (ahead.accept('.') && !Cursor.isInName(ahead.adjacent())) {
      in.take();
      return Value.ofPlace(pass.output().here(position));
    }
    if (first == '.' || (Cursor.isInName(first) && !Cursor.isDigit(first))) {
      return pass.layout().lookUp(position, name());
    }
    return first == '0' ? digits(position, 8, LIMIT - 1) : primary(position, LIMIT - 1);
  }

  /** compound = ( "-" | "~" | "<" | ">" | "#" ) term | "[" expression "]" | "(" expression ")" */
  private Value compound(Position position) {
    char first = in.take();
    if (first == '[' || first == '(') {
      Value value = expression();
      in.expect(first == '[' ? ']' : ')');
      return value;
    }
    Value value = term();
    return switch (first) {
      case '-' -> value.giving(bounded(position, -value.exact()));
      case '~' -> value.giving(~value.exact());
      case '<' -> value.giving(value.exact() & 0xFF);
      case '>' -> value.giving(value.word() >> 8);
      default -> value;
    };
  }

  /** name = ( letter | "_" | "." character ) { character }. Its case counts. */
  @Override
  Name name() {
    Position position = in.position();
    boolean local = in.accept('.');
    if (!Cursor.isInName(in.adjacent()) || (!local && Cursor.isDigit(in.adjacent()))) {
      throw position.error("expected a name");
    }
    String name = (local ? "." : "") + in.span();
    if (name.length() > MAX_NAME) {
      throw position.error("the name is too long");
    }
    return pass.scoped(name);
  }

  @Override
  Value address() {
    parentheses = false;
    return checked(0, 0xFFFF, "an address");
  }

  @Override
  int byteValue() {
    return watched(() -> checked(-0xFF, 0xFF, "a byte"), Crossing.BACK).exact();
  }

  @Override
  int wordValue() {
    return watched(() -> checked(-0xFFFF, 0xFFFF, "a word"), Crossing.BACK).exact();
  }

  @Override
  Value symbolValue() {
    return watched(() -> checked(-0x10000, 0x1FFFF, "a name"), Crossing.BY_ONE);
  }

  private Value checked(int least, int most, String what) {
    Position position = in.position();
    Value value = expression();
    return value.fitted(within(position, value, least, most, what));
  }

  /** There are none: to dasm, "(5) ,Y" is 5,Y and ", X" is a second operand. */
  @Override
  void gap() {}
}
