package hopstrap.disk;

import java.util.Arrays;

/** The line bits of one track, counted from the start of the index pulse. An idle line is 1. */
public final class Track {
  /** Eight bits to a byte, the earliest in the highest place. */
  private final byte[] bits;

  private final int turn;

  Track(DiskSize size) {
    turn = size.bitsPerTurn();
    bits = new byte[size.storedBytes()];
    erase();
  }

  public boolean bit(int position) {
    return (bits[position >> 3] & (0x80 >> (position & 7))) != 0;
  }

  public void setBit(int position, boolean value) {
    int mask = 0x80 >> (position & 7);
    int old = bits[position >> 3];
    bits[position >> 3] = (byte) (value ? old | mask : old & ~mask);
  }

  /** Up to 17 bits, the earliest in the highest place. They go on round the track at the index. */
  int field(int from, int width) {
    int position = from % turn;
    int beyond = position + width - turn;
    if (beyond > 0) {
      return field(position, width - beyond) << beyond | field(0, beyond);
    }
    return window(position) >> shift(position, width) & ((1 << width) - 1);
  }

  void setField(int from, int width, int value) {
    int position = from % turn;
    int beyond = position + width - turn;
    if (beyond > 0) {
      setField(position, width - beyond, value >> beyond);
      setField(0, beyond, value & ((1 << beyond) - 1));
      return;
    }
    int shift = shift(position, width);
    int window = (window(position) & ~(((1 << width) - 1) << shift)) | value << shift;
    int at = position >> 3;
    bits[at] = (byte) (window >> 16);
    bits[at + 1] = (byte) (window >> 8);
    bits[at + 2] = (byte) window;
  }

  void erase() {
    Arrays.fill(bits, (byte) 0xFF);
  }

  /** The track's own storage, which a bit-stream image holds as it is. */
  byte[] bits() {
    return bits;
  }

  /** The three bytes around a field. The storage runs on far enough past the end of the turn. */
  private int window(int position) {
    int at = position >> 3;
    return (bits[at] & 0xFF) << 16 | (bits[at + 1] & 0xFF) << 8 | (bits[at + 2] & 0xFF);
  }

  private static int shift(int position, int width) {
    return 24 - (position & 7) - width;
  }
}
