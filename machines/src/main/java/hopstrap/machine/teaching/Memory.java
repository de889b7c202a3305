package hopstrap.machine.teaching;

/**
 * The cells. Cell 0 is the accumulator, the variables follow it, and the stack grows down from the
 * last cell towards them.
 */
final class Memory {
  static final int ACCUMULATOR = 0;

  private final int[] cells;
  private final int size;
  private final int variables;

  /** The cell that the next push fills. */
  private int top;

  Memory(int size, int variables) {
    this.cells = new int[size + 1];
    this.size = size;
    this.variables = variables;
    this.top = size;
  }

  int get(int cell) {
    return cells[checked(cell)];
  }

  void set(int cell, int value) {
    cells[checked(cell)] = value;
  }

  int top() {
    return top;
  }

  void push(int value) {
    if (top <= variables) {
      throw new Refusal(
          Problem.STACK,
          "the stack is full: it and the variables fill memory, which ends at cell " + size);
    }
    cells[top--] = value;
  }

  int pull() {
    if (top == size) {
      throw new Refusal(Problem.STACK, "the stack is empty");
    }
    return cells[++top];
  }

  /** The number of a cell, if there is such a cell. */
  int checked(int cell) {
    if (cell < 0 || cell > size) {
      throw new Refusal(
          Problem.IMPROPER_OPERAND, "there is no cell " + cell + "; they run from 0 to " + size);
    }
    return cell;
  }
}
