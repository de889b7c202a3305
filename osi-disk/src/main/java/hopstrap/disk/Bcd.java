package hopstrap.disk;

/** Binary-coded decimal, in which OS-65D writes every track number. */
final class Bcd {
  private Bcd() {}

  static byte encode(int number) {
    return (byte) ((number / 10) << 4 | (number % 10));
  }

  /** The number in a byte, or -1 if either half is no decimal digit. */
  static int decode(byte code) {
    int tens = code >> 4 & 0xF;
    int units = code & 0xF;
    return tens > 9 || units > 9 ? -1 : tens * 10 + units;
  }
}
