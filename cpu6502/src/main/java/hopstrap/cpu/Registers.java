package hopstrap.cpu;

/**
 * The registers of the 6502. The flags are kept as they are cheapest to set, since instructions set
 * them far more often than they ask for the status byte.
 */
public sealed class Registers permits Alu {
  static final int CARRY = 0x01;
  static final int ZERO = 0x02;
  static final int INTERRUPT_DISABLE = 0x04;
  static final int DECIMAL = 0x08;
  static final int BREAK = 0x10;
  static final int ALWAYS_SET = 0x20;
  static final int OVERFLOW = 0x40;
  static final int NEGATIVE = 0x80;

  int a;
  int x;
  int y;
  int s;
  int pc;

  /** 0 or 1, ready for arithmetic. */
  int carry;

  /**
   * The last result, which stands for two flags: Z is set when its low byte is 0, and N when bit 7
   * or bit 8 is set. Bit 8 is for the few instructions that can set both.
   */
  private int result = 1;

  boolean interruptDisable;
  boolean decimal;
  boolean overflow;

  Registers() {}

  public int a() {
    return a;
  }

  public void setA(int value) {
    a = value & 0xFF;
  }

  public int x() {
    return x;
  }

  public void setX(int value) {
    x = value & 0xFF;
  }

  public int y() {
    return y;
  }

  public void setY(int value) {
    y = value & 0xFF;
  }

  public int s() {
    return s;
  }

  public void setS(int value) {
    s = value & 0xFF;
  }

  public int pc() {
    return pc;
  }

  public void setPc(int value) {
    pc = value & 0xFFFF;
  }

  /** The flags as NV1BDIZC. B is 0: it exists only in the copy that BRK and PHP push. */
  public int status() {
    return (negative() ? NEGATIVE : 0)
        | (overflow ? OVERFLOW : 0)
        | ALWAYS_SET
        | (decimal ? DECIMAL : 0)
        | (interruptDisable ? INTERRUPT_DISABLE : 0)
        | (zero() ? ZERO : 0)
        | carry;
  }

  public void setStatus(int value) {
    setZeroAndSign(~value & ZERO, value);
    overflow = (value & OVERFLOW) != 0;
    decimal = (value & DECIMAL) != 0;
    interruptDisable = (value & INTERRUPT_DISABLE) != 0;
    carry = value & CARRY;
  }

  final boolean zero() {
    return (result & 0xFF) == 0;
  }

  final boolean negative() {
    return result >= NEGATIVE;
  }

  /** Cuts a value to a byte, sets N and Z from that, and returns it. */
  final int result(int value) {
    result = value & 0xFF;
    return result;
  }

  /** Sets Z from one byte and N from another. */
  final void setZeroAndSign(int zeroSource, int signSource) {
    result = ((signSource & NEGATIVE) << 1) | ((zeroSource & 0xFF) == 0 ? 0 : 1);
  }
}
