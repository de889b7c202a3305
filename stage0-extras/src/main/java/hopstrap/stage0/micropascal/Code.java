package hopstrap.stage0.micropascal;

import static hopstrap.stage0.micropascal.Value.DOUBLE;
import static hopstrap.stage0.micropascal.Value.SINGLE;
import static hopstrap.stage0.micropascal.Value.TRUTH;

/**
 * Emits instructions, and follows what they do to the stack. The machine cannot copy or swap the
 * cells on top, but since their offsets in the frame are known, LOAD and STORE can.
 */
final class Code {
  static final int HEADER_CELLS = 7;

  /** The two cells of the header that hold the address of a function's result. */
  static final int RESULT_SLOT = 3;

  static final int MAX_BYTE = 255;

  /** The offset in the frame of the first free cell. */
  int top = 1;

  private final Cursor cursor;
  private final Symbols symbols;
  private final Output out;

  Code(Cursor cursor, Symbols symbols, Output out) {
    this.cursor = cursor;
    this.symbols = symbols;
    this.out = out;
  }

  void op(Op op, int... operands) {
    out.emit(op.code);
    top += op.effect;
    for (int operand : operands) {
      out.emit(operand);
    }
  }

  /** Emits an instruction that has a level in its first byte, and an address. */
  void op(Op op, Value place) {
    out.emit(op.code + place.level());
    top += op.effect;
    out.emitAddress(place.offset());
  }

  /** A cell of the present frame. */
  Value cell(int offset) {
    return new Value(SINGLE, symbols.level(), offset);
  }

  void fetch(Value place) {
    op(Op.LOAD, place);
  }

  void save(Value place) {
    op(Op.STORE, place);
  }

  /** Pushes a number as one cell. The code holds only 0 to 255, so any other is calculated. */
  void push(int number) {
    if (number < 0) {
      push(-number);
      op(Op.NEG);
    } else if (number <= MAX_BYTE) {
      op(Op.PUSH, number);
    } else {
      op(Op.BYTES, 3, number % MAX_BYTE, number / MAX_BYTE, MAX_BYTE);
      top += 3;
      op(Op.MUL);
      op(Op.ADD);
    }
  }

  /** Pushes a number, and returns the cell that it is in. */
  Value pushCell(int number) {
    push(number);
    return cell(top - 1);
  }

  /** Combines the cell on top with a number. */
  void apply(Op op, int number) {
    push(number);
    op(op);
  }

  /** Reserves or drops cells until the first free one is at this offset. */
  void setTop(int offset) {
    while (top != offset) {
      int step = Math.max(-MAX_BYTE, Math.min(offset - top, MAX_BYTE));
      op(step > 0 ? Op.RESERVE : Op.DROP, Math.abs(step));
      top += step;
    }
  }

  /** Moves the cell on top down to this offset, and drops all that lay between. */
  void lower(int offset) {
    if (top != offset + 1) {
      save(cell(offset));
      setTop(offset + 1);
    }
  }

  /** Emits a jump, and returns the address of its operand: the hole, if it is yet to be known. */
  int jump(Op op, int address) {
    op(op, address >> 8, address);
    return out.here() - 2;
  }

  int skipIfZero() {
    return jump(Op.JUMPZ, 0);
  }

  /**
   * Jumps forward, and returns the hole. Given the hole of an earlier jump to the same place, it
   * goes by way of that one, so that one fix-up serves for all.
   */
  int skip(int earlier) {
    if (earlier == 0) {
      return jump(Op.JUMP, 0);
    }
    jump(Op.JUMP, earlier - 1);
    return earlier;
  }

  /** Pushes an element's address: a level and two cells of offset, the second with an index. */
  void pushAddress(Value base, Runnable pushIndex) {
    pushAddress(base);
    pushIndex.run();
    op(Op.ADD);
  }

  void pushAddress(Value place) {
    op(Op.BYTES, 3, place.level(), place.offset() >> 8, place.offset());
    top += 3;
  }

  /** The cells of an expression, which must not be a string. */
  int scalar(Value value) {
    if (value.isString()) {
      throw cursor.errorAtPrevious("a number or a character is needed here, not a string");
    }
    return Math.max(SINGLE, value.form());
  }

  /** Converts the expression on top to TRUTH, SINGLE or DOUBLE. */
  void convert(Value value, int wanted) {
    if (value.form() == wanted) {
      return;
    }
    if (scalar(value) == DOUBLE) {
      Value high = cell(top - 2);
      fetch(high);
      apply(Op.MUL, 256);
      op(Op.ADD);
      save(high);
    }
    if (wanted == DOUBLE) {
      op(Op.WIDEN);
    } else if (wanted == TRUTH) {
      apply(Op.NE, 0);
    }
  }

  /** Pushes the value of a variable. */
  void load(Value variable) {
    if (variable.isOnStack()) {
      op(Op.GET.on(variable.form()));
    } else {
      fetch(variable);
    }
  }

  /** Pops an expression into a variable. */
  void store(Value variable, Value value) {
    convert(value, variable.form());
    if (variable.isOnStack()) {
      op(Op.PUT.on(variable.form()));
    } else {
      save(variable);
    }
  }
}
