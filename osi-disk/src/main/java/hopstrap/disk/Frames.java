package hopstrap.disk;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The bytes on a track, as the controller's serial chip receives them. Each lies in a frame of
 * eleven line bits: a start bit of 0, the data from bit 0 up, even parity, and a stop bit of 1.
 */
final class Frames {
  static final int BITS = 11;

  /** As many bits of an idle line. No frame has so many ones. */
  private static final int IDLE = (1 << BITS) - 1;

  /** A sector may run on past the index for this part of a turn, which is more than its pulse. */
  private static final int OVERRUN_DIVISOR = 16;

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
    int position = origin(track, turn);
    int end = position + turn;
    while (position + BITS <= end) {
      if (track.bit(position < turn ? position : position - turn)) {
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

  /** Where on the track a byte's start bit lies. One past the index counts on from a turn. */
  int position(int index) {
    return positions[index];
  }

  /** How many bytes in a range have a wrong parity or stop bit. */
  int damaged(int from, int to) {
    return damaged.get(from, to).cardinality();
  }

  /**
   * Where a turn begins. That is the index, unless bytes run across it, as those of a twelfth
   * sector may. Then it is the first pause after them, so that they are read with the rest of their
   * sector.
   */
  private static int origin(Track track, int turn) {
    if (track.field(turn - BITS, BITS) != IDLE) {
      for (int position = 0; position < turn / OVERRUN_DIVISOR; position++) {
        if (track.field(position, BITS) == IDLE) {
          return position + BITS - 1;
        }
      }
    }
    return 0;
  }

  private static int frame(byte value) {
    return mirror(value) << 2 | (Integer.bitCount(value & 0xFF) & 1) << 1 | 1;
  }

  /** The low eight bits in the opposite order. */
  private static int mirror(int value) {
    return Integer.reverse(value) >>> 24;
  }
}
