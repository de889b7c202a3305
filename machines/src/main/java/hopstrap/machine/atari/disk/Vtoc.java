package hopstrap.machine.atari.disk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The table of free sectors. Sector 360 has the DOS's code, the total, the number that are free,
 * and a bit for each sector below 720. DOS 2.5 adds sector 1024, which repeats the bits from sector
 * 48 on, carries them on to 1023, and counts the free sectors from 720 on.
 */
final class Vtoc {
  static final int SECTOR = 360;
  static final int SECOND_SECTOR = 1024;

  /** The first sector that DOS 2.0 cannot reach. */
  static final int UPPER = 720;

  private static final int DOS_2 = 2;
  private static final int TOTAL = 1;
  private static final int FREE = 3;
  private static final int MAP = 10;
  private static final int SECOND_MAP_FROM = 48;
  private static final int SECOND_FREE = 122;

  private static final int USUAL_TOTAL = 707;
  private static final int ENHANCED_TOTAL = 1010;

  private final Atr image;

  Vtoc(Atr image) {
    this.image = image;
  }

  /** Writes the table of an empty disk. */
  void format(Density density) {
    int total = density == Density.ENHANCED ? ENHANCED_TOTAL : USUAL_TOTAL;
    image.write(SECTOR, Atr.words(new byte[FREE]).put((byte) DOS_2).putChar((char) total).array());
    BitSet free = new BitSet();
    usable().forEach(free::set);
    save(free);
  }

  /** An image with room for DOS 2.5 may still hold a disk of DOS 2.0. */
  Density density() {
    if (image.sectorSize() == Density.DOUBLE.sectorSize) {
      return Density.DOUBLE;
    }
    boolean large = image.sectors() >= SECOND_SECTOR;
    return large && (!image.has(SECTOR) || !totals(USUAL_TOTAL))
        ? Density.ENHANCED
        : Density.SINGLE;
  }

  /** Whether a sector is one of those that the DOS keeps for itself. */
  static boolean isSystem(int sector) {
    return sector <= Atr.BOOT_SECTORS || (sector >= SECTOR && sector < Directory.END);
  }

  /** The sectors to give to files. Some other systems use sector 720 too, but DOS 2 never does. */
  IntStream usable() {
    return IntStream.range(0, end()).filter(sector -> !isSystem(sector) && sector != UPPER);
  }

  /** The sector after the last that has a bit. */
  int end() {
    return isEnhanced() ? SECOND_SECTOR : UPPER;
  }

  /** The sector that holds the bit of another. */
  static int holder(int sector) {
    return sector < UPPER ? SECTOR : SECOND_SECTOR;
  }

  BitSet free() {
    BitSet free = new BitSet();
    readBits(free, image.read(SECTOR), MAP, 0, UPPER);
    if (isEnhanced()) {
      int at = (UPPER - SECOND_MAP_FROM) / Byte.SIZE;
      readBits(free, image.read(SECOND_SECTOR), at, UPPER, SECOND_SECTOR);
    }
    return free;
  }

  void save(BitSet free) {
    byte[] first = image.read(SECTOR);
    writeBits(free, first, MAP, 0, UPPER);
    Atr.words(first).putChar(FREE, (char) (free.get(0, UPPER).cardinality() + spare(first)));
    image.write(SECTOR, first);
    if (isEnhanced()) {
      byte[] second = image.read(SECOND_SECTOR);
      writeBits(free, second, 0, SECOND_MAP_FROM, SECOND_SECTOR);
      Atr.words(second).putChar(SECOND_FREE, (char) free.get(UPPER, end()).cardinality());
      image.write(SECOND_SECTOR, second);
    }
  }

  /** Why the table cannot be believed at all. */
  List<String> losses() {
    int last = isEnhanced() ? SECOND_SECTOR : UPPER - 1;
    if (!image.has(last)) {
      return image.sectors() >= last
          ? List.of()
          : List.of("the image has " + image.sectors() + " sectors, too few for DOS 2");
    }
    if (image.read(SECTOR)[0] != DOS_2 || !totals(isEnhanced() ? ENHANCED_TOTAL : USUAL_TOTAL)) {
      return List.of("sector 360: it is not DOS 2's table of free sectors");
    }
    return List.of();
  }

  /** Where a count disagrees with its bits. */
  List<String> miscounts() {
    List<String> faults = new ArrayList<>();
    int lower = free().get(0, UPPER).cardinality() + spare(image.read(SECTOR));
    compare(SECTOR, FREE, lower, faults);
    if (isEnhanced()) {
      compare(SECOND_SECTOR, SECOND_FREE, free().get(UPPER, end()).cardinality(), faults);
    }
    return faults;
  }

  private void compare(int sector, int field, int bits, List<String> faults) {
    int count = Atr.words(image.read(sector)).getChar(field);
    if (count != bits) {
      faults.add("sector " + sector + ": it counts " + count + " free sectors, but marks " + bits);
    }
  }

  /** MyDOS adds a bit for sector 720 to the first table, and counts it. */
  private int spare(byte[] first) {
    return !isEnhanced() && first[MAP + UPPER / Byte.SIZE] < 0 && total() > USUAL_TOTAL ? 1 : 0;
  }

  private boolean isEnhanced() {
    return density() == Density.ENHANCED;
  }

  /** Whether the total is this, with or without sector 720. */
  private boolean totals(int usual) {
    return total() == usual || total() == usual + 1;
  }

  private int total() {
    return Atr.words(image.read(SECTOR)).getChar(TOTAL);
  }

  /** The highest bit of a byte stands for the lowest sector, and a 1 means free. */
  private static void readBits(BitSet free, byte[] table, int at, int from, int end) {
    for (int sector = from; sector < end; sector++) {
      free.set(sector, (table[at + (sector - from) / Byte.SIZE] & mask(sector)) != 0);
    }
  }

  private static void writeBits(BitSet free, byte[] table, int at, int from, int end) {
    Arrays.fill(table, at, at + (end - from) / Byte.SIZE, (byte) 0);
    for (int sector = from; sector < end; sector++) {
      table[at + (sector - from) / Byte.SIZE] |= (byte) (free.get(sector) ? mask(sector) : 0);
    }
  }

  private static int mask(int sector) {
    return 0x80 >> (sector % Byte.SIZE);
  }
}
