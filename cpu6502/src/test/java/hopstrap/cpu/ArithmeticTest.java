package hopstrap.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** ADC and SBC for every pair of bytes and both carries, against models that work another way. */
class ArithmeticTest {
  private static final int ADC = 0x69;
  private static final int SBC = 0xE9;

  private record Result(int a, boolean n, boolean v, boolean z, boolean c) {}

  private interface Model {
    Result of(int a, int operand, int carry);
  }

  private final Rig rig = new Rig("");

  @Test
  void binaryAddition() {
    compare(ADC, false, ArithmeticTest::binarySum);
  }

  @Test
  void binarySubtraction() {
    compare(SBC, false, ArithmeticTest::binaryDifference);
  }

  /** Two adders of four bits. N and V are read off the high one before it is corrected. */
  @Test
  void decimalAddition() {
    compare(
        ADC,
        true,
        (a, operand, carry) -> {
          int low = a % 16 + operand % 16 + carry;
          int halfCarry = low >= 10 ? 1 : 0;
          int high = a / 16 + operand / 16 + halfCarry;
          int signedHigh = ((byte) a >> 4) + ((byte) operand >> 4) + halfCarry;
          return new Result(
              digits(high >= 10 ? high - 10 : high, low >= 10 ? low - 10 : low),
              high % 16 >= 8,
              signedHigh < -8 || signedHigh > 7,
              binarySum(a, operand, carry).z(),
              high >= 10);
        });
  }

  @Test
  void decimalSubtraction() {
    compare(
        SBC,
        true,
        (a, operand, carry) -> {
          int low = a % 16 - operand % 16 - (1 - carry);
          int high = a / 16 - operand / 16 - (low < 0 ? 1 : 0);
          Result binary = binaryDifference(a, operand, carry);
          return new Result(
              digits(high < 0 ? high + 10 : high, low < 0 ? low + 10 : low),
              binary.n(),
              binary.v(),
              binary.z(),
              binary.c());
        });
  }

  @Test
  void decimalModeAgreesWithSchoolArithmetic() {
    for (int a = 0; a < 100; a++) {
      for (int b = 0; b < 100; b++) {
        assertThat(run(ADC, true, bcd(a), bcd(b), 0).a()).isEqualTo(bcd((a + b) % 100));
        assertThat(run(SBC, true, bcd(a), bcd(b), 1).a()).isEqualTo(bcd((100 + a - b) % 100));
      }
    }
  }

  private void compare(int code, boolean decimal, Model model) {
    for (int all = 0; all < 1 << 17; all++) {
      int a = all & 0xFF;
      int operand = (all >> 8) & 0xFF;
      int carry = all >> 16;
      assertThat(run(code, decimal, a, operand, carry))
          .as("A=%02X, operand %02X, carry %d", a, operand, carry)
          .isEqualTo(model.of(a, operand, carry));
    }
  }

  private Result run(int code, boolean decimal, int a, int operand, int carry) {
    rig.bus.load(Rig.START, new byte[] {(byte) code, (byte) operand});
    rig.registers.setPc(Rig.START);
    rig.registers.setA(a);
    rig.registers.setStatus((decimal ? 8 : 0) | carry);
    rig.step();
    int p = rig.registers.status();
    return new Result(
        rig.registers.a(), (p & 0x80) != 0, (p & 0x40) != 0, (p & 2) != 0, (p & 1) != 0);
  }

  private static Result binarySum(int a, int operand, int carry) {
    return binary((byte) a + (byte) operand + carry, a + operand + carry > 255);
  }

  private static Result binaryDifference(int a, int operand, int carry) {
    return binary((byte) a - (byte) operand - 1 + carry, a + carry > operand);
  }

  private static Result binary(int signed, boolean carry) {
    byte kept = (byte) signed;
    return new Result(kept & 0xFF, kept < 0, kept != signed, kept == 0, carry);
  }

  private static int digits(int high, int low) {
    return Math.floorMod(high, 16) * 16 + Math.floorMod(low, 16);
  }

  private static int bcd(int number) {
    return digits(number / 10, number % 10);
  }
}
