package hopstrap.machine.atari.disk;

import hopstrap.machine.atari.disk.Layout.Kind;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The table of free sectors. Sector 360 has the DOS's code, the total, the number that are free,
 * and a bit for each sector. MyDOS carries those on in sector 359, 358 and so on. DOS 2.5 ends them
 * at 719 and adds sector 1024, which repeats the bits from sector 48 on, carries them on to 1023,
 * and counts the free sectors from 720 on.
 */
final class Vtoc {
  static final int SECTOR = 360;
  static final int SECOND_SECTOR = 1024;

  /** Where the bits begin. */
  static final int MAP = 10;

  private static final int UPPER = Layout.UPPER;
  private static final int FREE = 3;
  private static final int SECOND_MAP_FROM = 48;
  private static final int SECOND_FREE = 122;

  private final Atr image;
  private final Layout layout;

  /** The table as its first bytes now describe it. */
  Vtoc(Atr image) {
    this.image = image;
    this.layout = Layout.of(image);
  }

  /** Writes the table of an empty disk. */
  static void format(Atr image, Density density) {
    int total = density == Density.ENHANCED ? Layout.ENHANCED_TOTAL : Layout.USUAL_TOTAL;
    byte[] header = new byte[FREE];
    Atr.words(header).put((byte) Layout.DOS_2).putChar((char) total);
    image.write(SECTOR, header);
    Vtoc vtoc = new Vtoc(image);
    BitSet free = new BitSet();
    vtoc.layout.usable().forEach(free::set);
    vtoc.save(free);
  }

  /** Whether all of it is in the image, and means something. */
  boolean isLegible() {
    return Layout.declared(image).isPresent() && (!isEnhanced() || image.has(SECOND_SECTOR));
  }

  BitSet free() {
    BitSet free = new BitSet();
    readBits(free, first(), MAP, 0, firstEnd());
    if (isEnhanced()) {
      int at = (UPPER - SECOND_MAP_FROM) / Byte.SIZE;
      readBits(free, image.read(SECOND_SECTOR), at, UPPER, SECOND_SECTOR);
    }
    return free;
  }

  void save(BitSet free) {
    byte[] first = first();
    writeBits(free, first, MAP, 0, firstEnd());
    Atr.words(first).putChar(FREE, (char) free.get(0, firstEnd()).cardinality());
    int size = image.sectorSize();
    for (int i = 0; i < layout.tables(); i++) {
      image.write(SECTOR - i, Arrays.copyOfRange(first, i * size, (i + 1) * size));
    }
    if (isEnhanced()) {
      byte[] second = image.read(SECOND_SECTOR);
      writeBits(free, second, 0, SECOND_MAP_FROM, SECOND_SECTOR);
      Atr.words(second)
          .putChar(SECOND_FREE, (char) free.get(UPPER + 1, SECOND_SECTOR).cardinality());
      image.write(SECOND_SECTOR, second);
    }
  }

  /** Why the table cannot be believed at all. An image that is cut short says that itself. */
  List<String> losses() {
    if (Layout.declared(image).isPresent()) {
      return List.of();
    }
    if (image.sectors() < UPPER - 1) {
      return List.of("the image has " + image.sectors() + " sectors, too few for DOS 2");
    }
    return image.has(SECTOR)
        ? List.of("sector 360: it is not DOS 2's table of free sectors")
        : List.of();
  }

  /** Where a count disagrees with its bits. */
  List<String> miscounts() {
    List<String> faults = new ArrayList<>();
    compare(SECTOR, FREE, 0, firstEnd(), faults);
    if (isEnhanced()) {
      compare(SECOND_SECTOR, SECOND_FREE, UPPER, SECOND_SECTOR, faults);
    }
    return faults;
  }

  /** Systems differ on whether a free sector 720 counts, so either is right. */
  private void compare(int sector, int field, int from, int end, List<String> faults) {
    int count = Atr.words(image.read(sector)).getChar(field);
    BitSet free = free();
    int bits = free.get(from, end).cardinality();
    free.clear(UPPER);
    if (count != bits && count != free.get(from, end).cardinality()) {
      faults.add("sector " + sector + ": it counts " + count + " free sectors, but marks " + bits);
    }
  }

  /** Sector 360, and those below it that carry it on. */
  private byte[] first() {
    ByteBuffer table = ByteBuffer.allocate(layout.tables() * image.sectorSize());
    for (int i = 0; i < layout.tables(); i++) {
      table.put(image.read(SECTOR - i));
    }
    return table.array();
  }

  /** The sector after the last that has a bit there. */
  private int firstEnd() {
    return isEnhanced() ? UPPER : layout.end();
  }

  private boolean isEnhanced() {
    return layout.kind() == Kind.ENHANCED;
  }

  /** The highest bit of a byte stands for the lowest sector, and a 1 means free. */
  private static void readBits(BitSet free, byte[] table, int at, int from, int end) {
    for (int sector = from; sector < end; sector++) {
      free.set(sector, (table[at + (sector - from) / Byte.SIZE] & mask(sector)) != 0);
    }
  }

  private static void writeBits(BitSet free, byte[] table, int at, int from, int end) {
    for (int sector = from; sector < end; sector++) {
      int i = at + (sector - from) / Byte.SIZE;
      table[i] = (byte) (free.get(sector) ? table[i] | mask(sector) : table[i] & ~mask(sector));
    }
  }

  private static int mask(int sector) {
    return 0x80 >> (sector % Byte.SIZE);
  }
}
