package hopstrap.disk;

/** The two kinds of floppy disk, and what follows from the kind. */
public enum DiskSize {
  EIGHT_INCH,
  FIVE_INCH;

  /** The bytes in a page, the unit of a sector's length. */
  public static final int PAGE = 256;

  public int tracks() {
    return this == EIGHT_INCH ? 77 : 40;
  }

  /** The line bits that pass the head from one index pulse to the next. */
  public int bitsPerTurn() {
    return this == EIGHT_INCH ? 41_667 : 25_000;
  }

  /** The length of a line bit in microseconds, which are the cycles of a 1 MHz processor. */
  public int cyclesPerBit() {
    return this == EIGHT_INCH ? 4 : 8;
  }

  /** The track whose first two sectors are the directory. */
  public int directoryTrack() {
    return this == EIGHT_INCH ? 8 : 12;
  }

  /** The bytes of a file that go on one track: the size of a disk buffer. */
  public int bytesPerTrack() {
    return (this == EIGHT_INCH ? 12 : 8) * PAGE;
  }

  /** The tracks that a file of so many bytes takes. An empty file takes one. */
  public int tracksFor(int bytes) {
    return (bytes - 1) / bytesPerTrack() + 1;
  }

  /** Where OS-65D 3.2 loads a file. Its contents follow its header, five bytes further on. */
  public int workspace() {
    return this == EIGHT_INCH ? 0x3179 : 0x3279;
  }

  /** The pages that so many bytes take. */
  static int pagesFor(int bytes) {
    return (bytes + PAGE - 1) / PAGE;
  }

  /** The bytes that hold a track's bits: a turn, rounded up to whole pages. */
  int storedBytes() {
    return pagesFor(bitsPerTurn() / Byte.SIZE) * PAGE;
  }

  @Override
  public String toString() {
    return this == EIGHT_INCH ? "8-inch" : "5.25-inch";
  }
}
