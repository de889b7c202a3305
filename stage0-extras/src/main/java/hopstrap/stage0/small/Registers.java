package hopstrap.stage0.small;

import hopstrap.stage0.small.Operand.Mode;

/**
 * What the registers and the stack hold at this point of the code. Values are worked out in A. The
 * left operand of an operator waits there, and is pushed only if the right one turns out to need A.
 * Y indexes what is read, and X what is assigned. No instruction here changes the carry.
 */
final class Registers {
  private final Output out;

  /** Whether A holds a left operand. */
  boolean leftInA;

  /** Whether X holds the index of the place that is being assigned. */
  boolean indexInX;

  /** The most bytes of stack that the current procedure needs so far. */
  int need;

  private int pushed;

  Registers(Output out) {
    this.out = out;
  }

  void push() {
    out.emit("PHA");
    pushed++;
    reserve(0);
  }

  void pull() {
    out.emit("PLA");
    pushed--;
  }

  /** Notes that so many bytes of stack are needed beyond those that are pushed. */
  void reserve(int bytes) {
    need = Math.max(need, pushed + bytes);
  }

  void freeA() {
    if (leftInA) {
      push();
      leftInA = false;
    }
  }

  /** Brings a value into A. The zero flag then tells whether it is 0. */
  void load(Operand operand) {
    if (operand.mode() != Mode.ACCUMULATOR) {
      freeA();
      out.emit("LDA " + operand.text());
    }
  }

  /** Brings a value into X or Y. */
  void loadIndex(char register, Operand operand) {
    if (operand.mode() == Mode.DIRECT) {
      out.emit("LD" + register + " " + operand.text());
    } else {
      load(operand);
      out.emit("TA" + register);
    }
  }
}
