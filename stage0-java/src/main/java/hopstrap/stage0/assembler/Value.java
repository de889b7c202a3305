package hopstrap.stage0.assembler;

/**
 * What an expression comes to.
 *
 * @param exact the result, with the carry or borrow of a final + or - still in it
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
}
