package hopstrap.stage0.micropascal;

/**
 * An expression or a variable. Its form is the number of cells that it takes; a string takes its
 * capacity and 2 more. A variable or a string also has a place: a level, and an offset in that
 * level's frame.
 */
record Value(int form, int level, int offset) {
  /** One cell that is known to be 0 or 1. */
  static final int TRUTH = 0;

  static final int SINGLE = 1;
  static final int DOUBLE = 2;

  /** The cells of a string before its characters: its capacity and its length. */
  static final int STRING_HEADER = 2;

  /** In place of a level: the address, or the value, is on the stack. */
  private static final int ON_STACK = -1;

  static Value onStack(int form) {
    return new Value(form, ON_STACK, 0);
  }

  boolean isOnStack() {
    return level == ON_STACK;
  }

  boolean isString() {
    return form > DOUBLE;
  }

  int capacity() {
    return form - STRING_HEADER;
  }
}
