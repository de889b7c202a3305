package hopstrap.stage0.assembler;

/**
 * What an expression comes to.
 *
 * @param exact the result; in the OSI dialect, with the carry or borrow of a final + or - in it
 * @param known false if a name in it has no value yet; the number then means nothing
 * @param forward whether a name in it is defined further down, and so has last pass's value
 */
record Value(int exact, boolean known, boolean forward) {
  static final Value UNKNOWN = new Value(0, false, true);

  static Value of(int number) {
    return new Value(number, true, false);
  }

  /** The result in 16 bits. */
  int word() {
    return exact & 0xFFFF;
  }

  /** A number that was computed from this value. */
  Value giving(int result) {
    return new Value(result, known, forward);
  }

  /** A number that was computed from this value and another. */
  Value giving(int result, Value other) {
    return new Value(result, known && other.known, forward || other.forward);
  }
}
