package hopstrap.cpu;

/**
 * The arithmetic of the NMOS 6502, and its flags. In decimal mode the chip corrects each digit of a
 * binary result, and takes some flags from before the correction. The same steps are followed here,
 * so operands that are not BCD give what the chip gives.
 */
abstract sealed class Alu extends Registers permits Access {
  /** LDA, and whatever else leaves its result in A. */
  final void lda(int value) {
    a = result(value);
  }

  final void ldx(int value) {
    x = result(value);
  }

  final void ldy(int value) {
    y = result(value);
  }

  /** ADC. */
  final void add(int operand) {
    if (decimal) {
      addDecimal(operand);
    } else {
      addBinary(operand);
    }
  }

  /** SBC. Its flags are the binary ones in decimal mode too. */
  final void subtract(int operand) {
    int minuend = a;
    int borrow = 1 - carry;
    addBinary(operand ^ 0xFF);
    if (decimal) {
      a = decimalDifference(minuend, operand, borrow);
    }
  }

  /** CMP, CPX and CPY. Returns the difference. */
  final int compare(int register, int operand) {
    int difference = register - operand;
    carry = ~difference >>> 31;
    return result(difference);
  }

  /** BIT. */
  final void testBits(int operand) {
    setZeroAndSign(a & operand, operand);
    overflow = (operand & OVERFLOW) != 0;
  }

  /** ASL and ROL, which differ in the bit that comes in. */
  final int shiftLeft(int value, int incoming) {
    carry = value >> 7;
    return result((value << 1) | incoming);
  }

  /** LSR and ROR, likewise. */
  final int shiftRight(int value, int incoming) {
    carry = value & 1;
    return result((value >> 1) | (incoming << 7));
  }

  /** ARR. The adder takes part, so C and V come from the top bits and decimal mode applies. */
  final void andRotate(int operand) {
    int masked = a & operand;
    a = shiftRight(masked, carry);
    overflow = ((masked ^ a) & 0x40) != 0;
    carry = masked >> 7;
    if (decimal) {
      if ((masked & 0x0F) >= 0x05) {
        a = (a & 0xF0) | ((a + 0x06) & 0x0F);
      }
      if (masked >= 0x50) {
        a = (a + 0x60) & 0xFF;
        carry = 1;
      }
    }
  }

  private void addBinary(int operand) {
    int sum = a + operand + carry;
    overflow = overflows(a, operand, sum);
    carry = sum >> 8;
    lda(sum);
  }

  /** Z comes from the binary sum; N and V from the sum with only its low digit corrected. */
  private void addDecimal(int operand) {
    int low = (a & 0x0F) + (operand & 0x0F) + carry;
    if (low > 9) {
      low = 0x10 | ((low + 6) & 0x0F);
    }
    int sum = (a & 0xF0) + (operand & 0xF0) + low;
    setZeroAndSign(a + operand + carry, sum);
    overflow = overflows(a, operand, sum);
    carry = sum >= 0xA0 ? 1 : 0;
    a = (sum + 0x60 * carry) & 0xFF;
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
