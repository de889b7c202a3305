package hopstrap.cpu;

/**
 * The arithmetic of the NMOS 6502, and its flags. In decimal mode the chip corrects each digit of a
 * binary result, and takes some flags from before the correction. The same steps are followed here,
 * so operands that are not BCD give what the chip gives.
 */
final class Alu {
  private Alu() {}

  /** ADC. */
  static void add(Registers r, int operand) {
    if (r.decimal) {
      addDecimal(r, operand);
    } else {
      addBinary(r, operand);
    }
  }

  /** SBC. Its flags are the binary ones in decimal mode too. */
  static void subtract(Registers r, int operand) {
    int minuend = r.a;
    int borrow = 1 - r.carry;
    addBinary(r, operand ^ 0xFF);
    if (r.decimal) {
      r.a = decimalDifference(minuend, operand, borrow);
    }
  }

  /** CMP, CPX and CPY. Returns the difference. */
  static int compare(Registers r, int register, int operand) {
    int difference = register - operand;
    r.carry = ~difference >>> 31;
    return r.result(difference);
  }

  /** BIT. */
  static void testBits(Registers r, int operand) {
    r.zeroSource = r.a & operand;
    r.signSource = operand;
    r.overflow = (operand & Registers.OVERFLOW) != 0;
  }

  /** ASL and ROL, which differ in the bit that comes in. */
  static int shiftLeft(Registers r, int value, int incoming) {
    r.carry = value >> 7;
    return r.result((value << 1) | incoming);
  }

  /** LSR and ROR, likewise. */
  static int shiftRight(Registers r, int value, int incoming) {
    r.carry = value & 1;
    return r.result((value >> 1) | (incoming << 7));
  }

  /** ARR. The adder takes part, so C and V come from the top bits and decimal mode applies. */
  static void andRotate(Registers r, int operand) {
    int masked = r.a & operand;
    r.a = shiftRight(r, masked, r.carry);
    r.overflow = ((masked ^ r.a) & 0x40) != 0;
    r.carry = masked >> 7;
    if (r.decimal) {
      if ((masked & 0x0F) >= 0x05) {
        r.a = (r.a & 0xF0) | ((r.a + 0x06) & 0x0F);
      }
      if (masked >= 0x50) {
        r.a = (r.a + 0x60) & 0xFF;
        r.carry = 1;
      }
    }
  }

  private static void addBinary(Registers r, int operand) {
    int sum = r.a + operand + r.carry;
    r.overflow = overflows(r.a, operand, sum);
    r.carry = sum >> 8;
    r.a = r.result(sum);
  }

  /** Z comes from the binary sum; N and V from the sum with only its low digit corrected. */
  private static void addDecimal(Registers r, int operand) {
    int low = (r.a & 0x0F) + (operand & 0x0F) + r.carry;
    if (low > 9) {
      low = 0x10 | ((low + 6) & 0x0F);
    }
    int sum = (r.a & 0xF0) + (operand & 0xF0) + low;
    r.zeroSource = (r.a + operand + r.carry) & 0xFF;
    r.signSource = sum;
    r.overflow = overflows(r.a, operand, sum);
    r.carry = sum >= 0xA0 ? 1 : 0;
    r.a = (sum + 0x60 * r.carry) & 0xFF;
  }

  private static int decimalDifference(int minuend, int operand, int borrow) {
    int low = (minuend & 0x0F) - (operand & 0x0F) - borrow;
    if (low < 0) {
      low = ((low - 6) & 0x0F) - 0x10;
    }
    int difference = (minuend & 0xF0) - (operand & 0xF0) + low;
    return (difference < 0 ? difference - 0x60 : difference) & 0xFF;
  }

  /** Whether the sum's sign differs from that of both its terms. */
  private static boolean overflows(int left, int right, int sum) {
    return ((left ^ sum) & (right ^ sum) & 0x80) != 0;
  }
}
