package hopstrap.stage0.assembler;

/** Evaluates the expressions of one line, strictly from left to right and in 16 bits. */
record Expressions(Cursor in, Layout layout, Output output) {

  /** expression = [ "-" ] term { ( "+" | "-" | "*" | "/" ) term } */
  Value expression() {
    Value left = in.peek() == '-' ? Value.of(0) : term();
    while ("+-*/".indexOf(in.peek()) >= 0) {
      char operator = in.take();
      Place place = in.place();
      Value right = term();
      if (operator == '/' && right.word() == 0) {
        layout.hold(place, "division by zero");
      }
      left =
          new Value(
              apply(operator, left.word(), right.word()),
              left.known() && right.known(),
              left.forward() || right.forward());
    }
    return left;
  }

  /** An expression from 0 to 255, or a difference from -128 to -1. */
  int byteValue() {
    Place place = in.place();
    Value value = expression();
    if (value.exact() >= 0 || value.exact() < -128) {
      requireByte(place, value);
    }
    return value.word();
  }

  void requireByte(Place place, Value value) {
    if (value.word() > 0xFF) {
      layout.hold(place, "$%04X does not fit in a byte".formatted(value.word()));
    }
  }

  private static int apply(char operator, int left, int right) {
    return switch (operator) {
      case '+' -> left + right;
      case '-' -> left - right;
      case '*' -> (left * right) & 0xFFFF;
      default -> right == 0 ? 0 : left / right;
    };
  }

  /** term = name | "*" | character | [ "$" | "%" | "@" ] digits */
  private Value term() {
    Place place = in.place();
    if (Character.isLetter(in.peek())) {
      return layout.lookUp(place, in.word());
    }
    if (Character.isDigit(in.peek())) {
      return digits(place, 10);
    }
    return switch (in.peek() == Cursor.END ? Cursor.END : in.take()) {
      case '*' -> Value.of(output.here(place));
      case '\'' -> character(place);
      case '$' -> digits(place, 16);
      case '@' -> digits(place, 8);
      case '%' -> digits(place, 2);
      default -> throw place.error("expected a number, a name or *");
    };
  }

  /** character = "'" any [ "'" ] */
  private Value character(Place place) {
    if (in.atLineEnd()) {
      throw place.error("expected a character after the quote");
    }
    char c = in.take();
    in.acceptAdjacent('\'');
    return Value.of(c);
  }

  /** digits = digit { digit } */
  private Value digits(Place place, int radix) {
    int number = 0;
    do {
      int digit = Character.digit(in.adjacent(), radix);
      if (digit < 0) {
        throw place.error("expected a number in base " + radix);
      }
      in.take();
      number = number * radix + digit;
      if (number > 0xFFFF) {
        throw place.error("the number does not fit in 16 bits");
      }
    } while (Character.isLetterOrDigit(in.adjacent()));
    return Value.of(number);
  }
}
