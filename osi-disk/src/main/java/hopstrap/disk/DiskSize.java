package hopstrap.disk;

/** The two kinds of floppy disk, and what follows from the kind. */
public enum DiskSize {
  EIGHT_INCH("8-inch", 77, 41_667, 4, 0x1500),
  FIVE_INCH("5.25-inch", 40, 25_000, 8, 0x0D00);

  private final String words;
  private final int tracks;
  private final int bitsPerTurn;
  private final int cyclesPerBit;
  private final int storedBytes;

  DiskSize(String words, int tracks, int bitsPerTurn, int cyclesPerBit, int storedBytes) {
    this.words = words;
    this.tracks = tracks;
    this.bitsPerTurn = bitsPerTurn;
    this.cyclesPerBit = cyclesPerBit;
    this.storedBytes = storedBytes;
  }

  public int tracks() {
    return tracks;
  }

  /** The line bits that pass the head from one index pulse to the next. */
  public int bitsPerTurn() {
    return bitsPerTurn;
  }

  /** The length of a line bit in microseconds, which are the cycles of a 1 MHz processor. */
  public int cyclesPerBit() {
    return cyclesPerBit;
  }

  /** The bytes that hold a track's bits: a turn, rounded up to whole pages. */
  int storedBytes() {
    return storedBytes;
  }

  @Override
  public String toString() {
    return words;
  }
}
