package hopstrap.toolchain.program;

import hopstrap.cpu.Bus;
import hopstrap.toolchain.io.Failure;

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

  /** Refuses bytes that no address reaches. The failure calls the program {@code subject}. */
  public void requireAddressable(Object subject) {
    if (end() > Bus.SIZE) {
      throw Failure.of(subject, "the program goes past $FFFF");
    }
  }
}
