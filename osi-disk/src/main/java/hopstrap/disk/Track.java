package hopstrap.disk;

import java.util.Arrays;

/** The line bits of one track, counted from the start of the index pulse. An idle line is 1. */
public final class Track {
  /** Eight bits to a byte, the earliest in the highest place. */
  private final byte[] bits;

  Track(DiskSize size) {
    bits = new byte[size.storedBytes()];
    Arrays.fill(bits, (byte) 0xFF);
  }

  public boolean bit(int position) {
    return (bits[position >> 3] & (0x80 >> (position & 7))) != 0;
  }

  public void setBit(int position, boolean value) {
    int mask = 0x80 >> (position & 7);
    int old = bits[position >> 3];
    bits[position >> 3] = (byte) (value ? old | mask : old & ~mask);
  }

  /** The track's own storage, which a bit-stream image holds as it is. */
  byte[] bits() {
    return bits;
  }
}
