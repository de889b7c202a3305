package hopstrap.machine.atari.disk;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a disk is laid out, as the first bytes of sector 360 tell: a code, and the total of sectors
 * for files. The code is 2, or on a large MyDOS disk 2 more than the pages of 256 bytes that its
 * table of free sectors takes.
 *
 * @param tables the sectors of that table, from 360 downwards
 * @param end the sector after the last that has a bit there
 */
record Layout(Kind kind, int tables, int end) {
  /** The formats. */
  enum Kind {
    /** DOS 2.0, and MyDOS where it keeps to that format. */
    PLAIN,
    /** DOS 2.5 in enhanced density, with a second table. */
    ENHANCED,
    /** MyDOS on a large disk, where a link has 16 bits and no file number. */
    LARGE
  }

  static final int DOS_2 = 2;
  static final int USUAL_TOTAL = 707;
  static final int ENHANCED_TOTAL = 1010;

  /** The first sector that DOS 2.0 cannot reach. DOS 2.5 leaves it out too, but MyDOS uses it. */
  static final int UPPER = 720;

  /** The first sector that a link of ten bits cannot name. */
  static final int SHORT_LINKS_END = 1024;

  private static final Layout OF_DOS_20 = new Layout(Kind.PLAIN, 1, UPPER);
  private static final Layout OF_DOS_25 = new Layout(Kind.ENHANCED, 1, SHORT_LINKS_END);

  private static final int PAGE = 256;

  /** The layout that sector 360 declares, if the image can have it. */
  static Optional<Layout> declared(Atr image) {
    if (!image.has(Vtoc.SECTOR)) {
      return Optional.empty();
    }
    ByteBuffer header = Atr.words(image.read(Vtoc.SECTOR));
    int code = header.get() & 0xFF;
    int total = header.getChar();
    if (code == DOS_2 && fitsDos25(image) && isAbout(total, ENHANCED_TOTAL)) {
      return Optional.of(OF_DOS_25);
    }
    int tables = code > DOS_2 ? (code - DOS_2) * PAGE / image.sectorSize() : 1;
    // The total leaves out sector 0, which no disk has, and the DOS's own.
    int counted = total + 1 + Atr.BOOT_SECTORS + tables + Directory.SECTORS;
    int end = isAbout(total, USUAL_TOTAL) ? counted : image.sectors() + 1;
    int tableBytes = Vtoc.MAP + (end + Byte.SIZE - 1) / Byte.SIZE;
    boolean fits =
        isAbout(end, counted)
            && end >= Directory.END
            && end <= image.sectors() + 1
            && tableBytes <= tables * image.sectorSize();
    if (code == DOS_2) {
      return Optional.of(new Layout(Kind.PLAIN, 1, end))
          .filter(l -> fits && end <= SHORT_LINKS_END);
    }
    return Optional.of(new Layout(Kind.LARGE, tables, end))
        .filter(large -> fits && image.sectors() > UPPER && code == DOS_2 + pagesFor(image));
  }

  /** The declared layout, or else the one that Atari's DOS would give such an image. */
  static Layout of(Atr image) {
    return declared(image).orElse(fitsDos25(image) ? OF_DOS_25 : OF_DOS_20);
  }

  /** Whether only MyDOS makes such a disk. */
  boolean isUnusual() {
    return kind == Kind.LARGE || (kind == Kind.PLAIN && !isAbout(end, UPPER));
  }

  /** Whether a sector is one of those that the DOS keeps for itself. */
  boolean isSystem(int sector) {
    return sector <= Atr.BOOT_SECTORS || (sector > Vtoc.SECTOR - tables && sector < Directory.END);
  }

  /** The sectors to give to files. */
  IntStream usable() {
    return IntStream.range(0, end)
        .filter(sector -> !isSystem(sector) && (sector != UPPER || kind != Kind.ENHANCED));
  }

  /** The flags of a new file, whose highest sector is this. */
  int flagsFor(int highest) {
    return switch (kind) {
      case PLAIN -> Slot.USUAL;
      case ENHANCED -> highest >= UPPER ? Slot.UPPER : Slot.USUAL;
      case LARGE -> Slot.USUAL | Slot.LONG_LINKS;
    };
  }

  private static boolean fitsDos25(Atr image) {
    return image.sectorSize() == Density.ENHANCED.sectorSize
        && image.sectors() >= Vtoc.SECOND_SECTOR;
  }

  private static int pagesFor(Atr image) {
    return (Vtoc.MAP + image.sectors() / Byte.SIZE) / PAGE + 1;
  }

  /** Whether a count is another, or one more because it includes sector 720. */
  private static boolean isAbout(int count, int without720) {
    return count == without720 || count == without720 + 1;
  }
}
