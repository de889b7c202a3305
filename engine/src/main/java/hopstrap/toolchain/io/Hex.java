package hopstrap.toolchain.io;

import java.util.Arrays;

/** Numbers in hexadecimal, with capitals and no dollar sign. */
public final class Hex {
  private static final String DIGITS = "0123456789ABCDEF";

  private Hex() {}

  /** The low byte of a value, such as {@code 0A}. */
  public static String ofByte(int value) {
    return String.valueOf(
        new char[] {DIGITS.charAt((value >> 4) & 0xF), DIGITS.charAt(value & 0xF)});
  }

  /** The low two bytes of a value, such as {@code 400E}. */
  public static String ofWord(int value) {
    return ofByte(value >> 8) + ofByte(value);
  }

  /** Such as {@code AD 04 40}. */
  public static String ofBytes(byte[] bytes) {
    return join(bytes, " ");
  }

  /** The same for the bytes from {@code first} on, but no more than {@code most} of them. */
  public static String ofBytes(byte[] bytes, int first, int most) {
    return ofBytes(Arrays.copyOfRange(bytes, first, Math.min(first + most, bytes.length)));
  }

  /** The bytes, with a separator between each two. */
  public static String join(byte[] bytes, String separator) {
    StringBuilder text = new StringBuilder();
    for (byte value : bytes) {
      text.append(text.length() == 0 ? "" : separator).append(ofByte(value));
    }
    return text.toString();
  }

  /** The bytes that {@link #ofBytes} writes as this text. */
  public static byte[] parse(String text) {
    byte[] bytes = new byte[(text.length() + 1) / 3];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(text.substring(3 * i, 3 * i + 2), 16);
    }
    return bytes;
  }
}
