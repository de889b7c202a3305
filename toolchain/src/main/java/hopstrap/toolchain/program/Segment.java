package hopstrap.toolchain.program;

/** Bytes that follow one another in memory. */
@SuppressWarnings("ArrayRecordComponent")
public record Segment(int address, byte[] bytes) {
  /** The address after the last byte. */
  public int end() {
    return address + bytes.length;
  }

  /** Whether a byte lies in the range from {@code first} up to {@code end}, which is left out. */
  public boolean overlaps(int first, int end) {
    return address < end && first < end();
  }
}
