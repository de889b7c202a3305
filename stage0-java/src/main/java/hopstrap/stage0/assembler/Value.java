package hopstrap.stage0.assembler;

/**
 * What an expression comes to.
 *
 * @param exact the result; in the OSI dialect, with the carry or borrow of a final + or - in it
 * @param known false if a name in it has no value yet; the number then means nothing
 * @param forward whether a name in it is defined further down, and so has last pass's value
 * @param place whether it is *, a label, or another place plus or minus a number below 256
 * @param crossing the most doubtful way in which a sum in it has crossed a far branch
 */
record Value(int exact, boolean known, boolean forward, boolean place, Crossing crossing) {
  static final Value UNKNOWN = new Value(0, false, true, false, Crossing.NONE);

  /** How the sum of a place and a number has crossed a far branch, from the least doubtful. */
  enum Crossing {
    NONE,
    /** Backwards by one byte. In data that is the address which RTS needs. */
    BY_ONE,
    /** Further back. Before an index that allows for one which does not begin at 0. */
    BACK,
    FORTH;

    boolean reaches(Crossing other) {
      return compareTo(other) >= 0;
    }

    Crossing or(Crossing other) {
      return reaches(other) ? this : other;
    }
  }

  static Value of(int number) {
    return new Value(number, true, false, false, Crossing.NONE);
  }

  static Value ofPlace(int address) {
    return of(address).counted(true, Crossing.NONE);
  }

  /** The result in 16 bits. */
  int word() {
    return exact & 0xFFFF;
  }

  /** This value, cut or replaced to fit a range. */
  Value fitted(int result) {
    return new Value(result, known, forward, place, crossing);
  }

  /** A number that was computed from this value. */
  Value giving(int result) {
    return giving(result, this);
  }

  /** A number that was computed from this value and another. */
  Value giving(int result, Value other) {
    return new Value(
        result, known && other.known, forward || other.forward, false, crossing.or(other.crossing));
  }

  /** This value as the sum of a place and a number. */
  Value counted(boolean near, Crossing crossed) {
    return new Value(exact, known, forward, near, crossing.or(crossed));
  }
}
