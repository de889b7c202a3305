package hopstrap.stage0.assembler;

import hopstrap.stage0.Position;
import hopstrap.stage0.assembler.Value.Crossing;
import java.util.function.Supplier;

/** Evaluates the expressions of one line. This is the part that the two dialects share. */
abstract sealed class Expressions permits OsiExpressions, DasmExpressions {
  /** Every number and every step of a sum has 22 bits and a sign. */
  static final int LIMIT = 1 << 22;

  final Cursor in;
  final Pass pass;
  final Counting counting;

  Expressions(Cursor in, Pass pass) {
    this.in = in;
    this.pass = pass;
    this.counting = pass.layout().counting();
  }

  abstract Value expression();

  /** The name that comes next. */
  abstract Name name();

  /** An instruction's operand, from 0 to $FFFF. */
  abstract Value address();

  /** An expression whose low byte is wanted. */
  abstract int byteValue();

  /** An expression whose low two bytes are wanted. */
  abstract int wordValue();

  /** An expression that a name is to stand for. */
  abstract Value symbolValue();

  /** Skips the blanks that the dialect allows around the comma of an index. */
  abstract void gap();

  /** What a rule reads, with a warning if it has crossed a far branch in this way at least. */
  Value watched(Supplier<Value> rule, Crossing least) {
    Position position = in.position();
    Value value = rule.get();
    counting.caveat(position, value, least);
    return value;
  }

  int valueWithin(int least, int most, String what) {
    Position position = in.position();
    return within(position, expression(), least, most, what);
  }

  /** The value if it is known and in range, and else the least. */
  int within(Position position, Value value, int least, int most, String what) {
    if (value.exact() < least || value.exact() > most) {
      pass.layout().hold(position, "the value is out of range for " + what);
      return least;
    }
    return value.known() ? value.exact() : least;
  }

  /** The result of one step of a sum, or 0 if it is too large. */
  int bounded(Position position, long result) {
    if (result < -LIMIT || result >= LIMIT) {
      pass.layout().hold(position, "the value is too large");
      return 0;
    }
    return (int) result;
  }

  /** Whether a number can be a divisor. If it cannot, the result is to be 0. */
  boolean isDivisor(Position position, int number) {
    if (number == 0) {
      pass.layout().hold(position, "division by zero");
    }
    return number != 0;
  }

  /** primary = "*" | "'" any [ "'" ] | "$" digits | "%" digits | digits */
  Value primary(Position position, int most) {
    if (Cursor.isDigit(in.peek())) {
      return digits(position, 10, most);
    }
    return switch (in.peek() == Cursor.END ? Cursor.END : in.take()) {
      case '*' -> Value.ofPlace(pass.output().here(position));
      case '\'' -> character(position);
      case '$' -> digits(position, 16, most);
      case '%' -> digits(position, 2, most);
      default -> throw position.error("expected a number, a name or *");
    };
  }

  private Value character(Position position) {
    char c = in.quoted(position);
    in.acceptAdjacent('\'');
    return Value.of(c);
  }

  /** digits = digit { digit } */
  Value digits(Position position, int radix, int most) {
    int number = 0;
    do {
      number = number * radix + digit(position, radix);
      if (number > most) {
        throw position.error("the number is too large");
      }
    } while (Cursor.isInName(in.adjacent()));
    return Value.of(number);
  }

  int digit(Position position, int radix) {
    int digit = "0123456789ABCDEF".substring(0, radix).indexOf(in.adjacent());
    if (digit < 0) {
      throw position.error("expected a number in base " + radix);
    }
    in.take();
    return digit;
  }
}
