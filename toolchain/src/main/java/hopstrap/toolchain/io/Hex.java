package hopstrap.toolchain.io;

import java.util.HexFormat;

/** Numbers in hexadecimal, with capitals and no dollar sign. */
public final class Hex {
  private static final HexFormat DIGITS = HexFormat.ofDelimiter(" ").withUpperCase();

  private Hex() {}

  /** The low byte of a value, such as {@code 0A}. */
  public static String ofByte(int value) {
    return DIGITS.toHexDigits((byte) value);
  }

  /** The low two bytes of a value, such as {@code 400E}. */
  public static String ofWord(int value) {
    return DIGITS.toHexDigits((short) value);
  }

  /** Such as {@code AD 04 40}. */
  public static String ofBytes(byte[] bytes) {
    return DIGITS.formatHex(bytes);
  }

  /** The same for the bytes from {@code first} on, but no more than {@code most} of them. */
  public static String ofBytes(byte[] bytes, int first, int most) {
    return DIGITS.formatHex(bytes, first, Math.min(first + most, bytes.length));
  }
}
