package hopstrap.cpu;

/**
 * The registers of the 6502. Each flag has a field of its own, since instructions set flags far
 * more often than they ask for the status byte.
 */
public final class Registers {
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

  /** The Z flag is set when this is 0. */
  int zeroSource = 1;

  /** The N flag is bit 7 of this. */
  int signSource;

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
    return (signSource & NEGATIVE)
        | (overflow ? OVERFLOW : 0)
        | ALWAYS_SET
        | (decimal ? DECIMAL : 0)
        | (interruptDisable ? INTERRUPT_DISABLE : 0)
        | (zero() ? ZERO : 0)
        | carry;
  }

  public void setStatus(int value) {
    signSource = value;
    overflow = (value & OVERFLOW) != 0;
    decimal = (value & DECIMAL) != 0;
    interruptDisable = (value & INTERRUPT_DISABLE) != 0;
    zeroSource = ~value & ZERO;
    carry = value & CARRY;
  }

  boolean zero() {
    return zeroSource == 0;
  }

  boolean negative() {
    return (signSource & NEGATIVE) != 0;
  }

  /** Cuts a value to a byte, sets N and Z from that, and returns it. */
  int result(int value) {
    int result = value & 0xFF;
    zeroSource = result;
    signSource = result;
    return result;
  }
}
