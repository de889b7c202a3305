package hopstrap.disk;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The bytes on a track, as the controller's serial chip receives them. Each lies in a frame of
 * eleven line bits: a start bit of 0, the data from bit 0 up, even parity, and a stop bit of 1.
 */
final class Frames {
  static final int BITS = 11;

  private final byte[] bytes;
  private final int[] positions;
  private final BitSet damaged;

  private Frames(byte[] bytes, int[] positions, BitSet damaged) {
    this.bytes = bytes;
    this.positions = positions;
    this.damaged = damaged;
  }

  /** Everything that passes the head in one turn. */
  static Frames read(Disk disk, int number) {
    Track track = disk.track(number);
    int turn = disk.size().bitsPerTurn();
    byte[] bytes = new byte[turn / (BITS - 1) + 1];
    int[] positions = new int[bytes.length];
    BitSet damaged = new BitSet();
    int count = 0;
    int position = 0;
    while (position + BITS <= turn) {
      if (track.bit(position)) {
        position++;
        continue;
      }
      int frame = track.field(position, BITS);
      bytes[count] = (byte) mirror(frame >> 2);
      positions[count] = position;
      damaged.set(count, frame != frame(bytes[count]));
      count++;
      position += BITS - 1; // A 0 in place of the stop bit starts the next frame.
    }
    return new Frames(Arrays.copyOf(bytes, count), positions, damaged);
  }

  /** Sends bytes with no pause between them, and returns the position after the last. */
  static int write(Track track, int position, byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      track.setField(position + (i - from) * BITS, BITS, frame(bytes[i]));
    }
    return position + (to - from) * BITS;
  }

  byte[] bytes() {
    return bytes;
  }

  /** Where on the track a byte's start bit lies. */
  int position(int index) {
    return positions[index];
  }

  /** How many bytes in a range have a wrong parity or stop bit. */
  int damaged(int from, int to) {
    return damaged.get(from, to).cardinality();
  }

  private static int frame(byte value) {
    return mirror(value) << 2 | (Integer.bitCount(value & 0xFF) & 1) << 1 | 1;
  }

  /** The low eight bits in the opposite order. */
  private static int mirror(int value) {
    return Integer.reverse(value) >>> 24;
  }
}
