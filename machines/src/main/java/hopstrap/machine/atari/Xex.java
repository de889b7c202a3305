package hopstrap.machine.atari;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A DOS 2 binary file: $FFFF, then segments, each its first and last address and its bytes. The
 * $FFFF may be repeated before any segment. A segment that fills {@link #INITAD} names a routine to
 * call at once, and one that fills {@link #RUNAD} names where the program starts.
 */
public record Xex(List<Segment> segments) {
  public static final int RUNAD = 0x02E0;
  public static final int INITAD = 0x02E2;

  private static final int MARK = 0xFFFF;

  /** Bytes that follow one another in memory; at least one. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Segment(int address, byte[] bytes) {
    int last() {
      return address + bytes.length - 1;
    }

    /** Some programs load a byte straight into a register, to turn BASIC or the screen off. */
    boolean isInChips() {
      return address >= Chips.FIRST && last() <= Chips.LAST;
    }

    /** Whether it gives a byte of the vector at an address. */
    boolean sets(int vector) {
      return address <= vector + 1 && vector <= last();
    }
  }

  public static boolean isXex(byte[] file) {
    return file.length >= 2 && word(file, 0) == MARK;
  }

  /**
   * Reads a file.
   *
   * @throws IllegalArgumentException if it is damaged; the message names the segment
   */
  public static Xex decode(byte[] file) {
    if (!isXex(file)) {
      throw new IllegalArgumentException(
          "it does not begin with $FF $FF, as an Atari program does");
    }
    List<Segment> segments = new ArrayList<>();
    int at = 0;
    while (at < file.length) {
      int number = segments.size() + 1;
      at += at + 2 <= file.length && word(file, at) == MARK ? 2 : 0;
      if (at + 4 > file.length) {
        throw damage("the file ends inside the header of segment %d", number);
      }
      int first = word(file, at);
      int last = word(file, at + 2);
      at += 4;
      if (last < first) {
        throw damage("segment %d ends at $%04X, before its start at $%04X", number, last, first);
      }
      int end = at + last - first + 1;
      if (end > file.length) {
        throw damage(
            "segment %d, $%04X-$%04X, is cut short: the file has %d of its %d bytes",
            number, first, last, file.length - at, end - at);
      }
      segments.add(new Segment(first, Arrays.copyOfRange(file, at, end)));
      at = end;
    }
    return new Xex(List.copyOf(segments));
  }

  public byte[] encode() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(bytes(MARK), 0, Short.BYTES);
    for (Segment segment : segments) {
      file.write(bytes(segment.address()), 0, Short.BYTES);
      file.write(bytes(segment.last()), 0, Short.BYTES);
      file.write(segment.bytes(), 0, segment.bytes().length);
    }
    return file.toByteArray();
  }

  /**
   * This file.
   *
   * @throws IllegalArgumentException if a segment would lie in the ROM
   */
  public Xex inRam() {
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      if (segment.last() >= Rom.START && !segment.isInChips()) {
        throw damage(
            "segment %d, $%04X-$%04X, does not fit in the Atari's RAM, which ends at $BFFF",
            i + 1, segment.address(), segment.last());
      }
    }
    return this;
  }

  /** Whether the file says itself what is to run. */
  public boolean hasEntry() {
    return segments.stream().anyMatch(segment -> segment.sets(RUNAD) || segment.sets(INITAD));
  }

  /** The same file, with one more segment that makes the program start at an address. */
  public Xex startingAt(int address) {
    List<Segment> all = new ArrayList<>(segments);
    all.add(new Segment(RUNAD, bytes(address)));
    return new Xex(List.copyOf(all));
  }

  private static int word(byte[] file, int at) {
    return (file[at] & 0xFF) | (file[at + 1] & 0xFF) << 8;
  }

  private static byte[] bytes(int word) {
    return new byte[] {(byte) word, (byte) (word >> 8)};
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static IllegalArgumentException damage(String format, Object... facts) {
    return new IllegalArgumentException(String.format(Locale.ROOT, format, facts));
  }
}
