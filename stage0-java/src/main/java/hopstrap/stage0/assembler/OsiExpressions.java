package hopstrap.stage0.assembler;

import hopstrap.stage0.Position;
import hopstrap.stage0.assembler.Value.Crossing;

/** Evaluates the OSI dialect's expressions, strictly from left to right and in 16 bits. */
final class OsiExpressions extends Expressions {
  private static final int CHARACTERS_THAT_COUNT = 6;

  OsiExpressions(Cursor in, Pass pass) {
    super(in, pass);
  }

  /** expression = [ "-" ] term { ( "+" | "-" | "*" | "/" ) term } */
  @Override
  Value expression() {
    Value left = in.peek() == '-' ? Value.of(0) : term();
    while ("+-*/".indexOf(in.peek()) >= 0) {
      char operator = in.take();
      Position position = in.position();
      Value right = term();
      int result = apply(position, operator, left.word(), right.word());
      left = counting.operation(inWord(left), operator, inWord(right), result);
    }
    return left;
  }

  private int apply(Position position, char operator, int left, int right) {
    return switch (operator) {
      case '+' -> left + right;
      case '-' -> left - right;
      case '*' -> (left * right) & 0xFFFF;
      default -> isDivisor(position, right) ? left / right : 0;
    };
  }

  /** term = name | "@" digits | primary */
  private Value term() {
    Position position = in.position();
    if (Cursor.isLetter(in.peek())) {
      return inWord(pass.layout().lookUp(position, name()));
    }
    return in.accept('@') ? digits(position, 8, 0xFFFF) : primary(position, 0xFFFF);
  }

  /** name = word. Its case does not count, nor what follows its sixth character. */
  @Override
  Name name() {
    String word = in.word();
    return new Name(word.substring(0, Math.min(word.length(), CHARACTERS_THAT_COUNT)), Name.GLOBAL);
  }

  @Override
  Value address() {
    return inWord(expression());
  }

  /** An expression from 0 to 255, or a difference from -128 to -1. */
  @Override
  int byteValue() {
    Position position = in.position();
    Value value = watched(this::expression, Crossing.BACK);
    return within(position, value.exact() < 0 ? value : inWord(value), -128, 0xFF, "a byte");
  }

  @Override
  int wordValue() {
    return watched(this::expression, Crossing.BACK).word();
  }

  @Override
  Value symbolValue() {
    return watched(this::address, Crossing.BY_ONE);
  }

  @Override
  void gap() {
    in.peek();
  }

  private static Value inWord(Value value) {
    return value.fitted(value.word());
  }
}
