package hopstrap.cpu;

/**
 * How instructions reach memory, and the clock by which they do: the addressing modes, reads and
 * writes, and the stack.
 *
 * <p>An instruction's cycles are counted before it acts, so that the access to its operand, which
 * is the last cycle, can tell a device its time. The chip's idle accesses, whose results it throws
 * away, are left out.
 *
 * <p>Each method is within the 35 bytes up to which HotSpot's optimizing compiler inlines freely.
 */
abstract sealed class Access extends Alu permits Instructions {
  private static final int STACK_PAGE = 0x100;

  private final Bus bus;
  private final char[] cells;
  long cycles;

  Access(Bus bus) {
    this.bus = bus;
    this.cells = bus.cells;
  }

  final int peek(int address) {
    return cells[address & 0xFFFF] & 0xFF;
  }

  /** The opcode at an address. It is above 255 if the run is to stop there. */
  final int opcodeOrStop(int address) {
    return cells[address] & (Bus.STOP | 0xFF);
  }

  // Each mode is given the address of the instruction's last byte, and returns that of the operand.

  /** This one returns the operand itself. */
  final int immediate(int last) {
    return peek(last);
  }

  final int zeroPage(int last) {
    return peek(last);
  }

  final int zeroPage(int last, int index) {
    return (peek(last) + index) & 0xFF;
  }

  final int absolute(int last) {
    return peek(last - 1) | (peek(last) << 8);
  }

  final int absolute(int last, int index) {
    return (absolute(last) + index) & 0xFFFF;
  }

  final int indirectX(int last) {
    return pointer(zeroPage(last, x));
  }

  final int indirectY(int last) {
    return (pointer(zeroPage(last)) + y) & 0xFFFF;
  }

  /** Both bytes of a pointer come from one page: JMP ($12FF) takes its high byte from $1200. */
  final int pointer(int address) {
    return peek(address) | (peek((address & 0xFF00) | ((address + 1) & 0xFF)) << 8);
  }

  // Data. A cell with no mark is plain RAM, and the bus sees to any other.

  final int read(int address) {
    int cell = cells[address];
    return cell <= 0xFF ? cell : readMarked(address, 1);
  }

  /** A read takes a cycle more when its index carries into the next page. A write always does. */
  final int read(int base, int index) {
    cycles += ((base & 0xFF) + index) >> 8;
    return read((base + index) & 0xFFFF);
  }

  /** An instruction that changes memory reads it two cycles before it writes. */
  final int readToModify(int address) {
    int cell = cells[address];
    return cell <= 0xFF ? cell : readMarked(address, 3);
  }

  /** Returns the value. */
  final int write(int address, int value) {
    if (cells[address] <= 0xFF) {
      cells[address] = (char) value;
    } else {
      writeMarked(address, value);
    }
    return value;
  }

  private int readMarked(int address, int cyclesLeft) {
    return bus.read(address, cycles - cyclesLeft);
  }

  private void writeMarked(int address, int value) {
    bus.write(address, value, cycles - 1);
  }

  // The stack

  final void push(int value) {
    write(STACK_PAGE | s, value);
    s = (s - 1) & 0xFF;
  }

  final int pull() {
    s = (s + 1) & 0xFF;
    return read(STACK_PAGE | s);
  }

  final void pushWord(int value) {
    push((value >> 8) & 0xFF);
    push(value & 0xFF);
  }

  final int pullWord() {
    return pull() | (pull() << 8);
  }
}
