package hopstrap.machine.intcode;

/**
 * The stack. A cell holds 16 signed bits, as on the HP2100, and cell 0 is there from the start. An
 * integer or an address takes two cells, and is 256 times the first plus the second.
 *
 * <p>Cells above the top keep their values: that is how arguments reach a procedure.
 */
final class Stack {
  private final short[] cells;
  private int top;
  private int deepest;

  /** A stack whose top may rise to {@code limit}. */
  Stack(int limit) {
    cells = new short[limit + 1];
  }

  int top() {
    return top;
  }

  int deepest() {
    return deepest;
  }

  void moveTo(int address) {
    if (address < 0) {
      throw new Trap("stack underflow");
    }
    if (address > deepest) {
      if (address >= cells.length) {
        throw new Trap("stack overflow");
      }
      deepest = address;
    }
    top = address;
  }

  void push(int value) {
    moveTo(top + 1);
    cells[top] = (short) value;
  }

  int pop() {
    moveTo(top - 1);
    return cells[top + 1];
  }

  void pushInteger(int value) {
    push((value >> 8) & 0xFF);
    push(value & 0xFF);
  }

  int popInteger() {
    int low = pop();
    return (short) ((pop() << 8) + low);
  }

  int get(int address) {
    return cells[checked(address)];
  }

  void put(int address, int value) {
    cells[checked(address)] = (short) value;
  }

  private int checked(int address) {
    int unsigned = address & 0xFFFF;
    if (unsigned >= cells.length) {
      throw new Trap("address " + unsigned + " is outside the stack");
    }
    return unsigned;
  }
}
