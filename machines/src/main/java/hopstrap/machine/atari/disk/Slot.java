package hopstrap.machine.atari.disk;

/**
 * One of the 64 places in a directory of DOS 2 or MyDOS.
 *
 * @param number from 0; each sector of the file repeats it
 * @param sectors how many the file has
 * @param first the first of them
 */
public record Slot(int number, int flags, int sectors, int first, FileName name) {
  static final int DELETED = 0x80;
  static final int LOCKED = 0x20;

  /** In use, and made by DOS 2. */
  static final int USUAL = 0x42;

  /** DOS 2.5 marks a file with sectors from 720 on so, which hides it from DOS 2.0. */
  static final int UPPER = 0x03;

  /** Opened for writing, and never closed. */
  static final int UNFINISHED = 0x43;

  /** MyDOS adds this to the usual flags of a file whose links have 16 bits. */
  static final int LONG_LINKS = 0x04;

  /** A MyDOS folder, whose sectors are another directory. */
  static final int FOLDER = 0x10;

  public boolean isLocked() {
    return (flags & LOCKED) != 0;
  }

  /** Whether it was never used. DOS 2 looks no further than such a slot. */
  boolean isBlank() {
    return flags == 0;
  }

  boolean isFree() {
    return isBlank() || (flags & DELETED) != 0;
  }

  boolean isFile() {
    return (kind() & ~LONG_LINKS) == USUAL || kind() == UPPER || isUnfinished();
  }

  boolean isUnfinished() {
    return (kind() & ~LONG_LINKS) == UNFINISHED;
  }

  boolean hasLongLinks() {
    return (flags & LONG_LINKS) != 0;
  }

  int kind() {
    return flags & ~LOCKED;
  }

  Slot withFlags(int others) {
    return new Slot(number, others, sectors, first, name);
  }

  Slot withName(FileName other) {
    return new Slot(number, flags, sectors, first, other);
  }

  /** The name, with an underscore for each character that ASCII cannot show. */
  @Override
  public String toString() {
    String shown = name.toString().replaceAll("[^ -~]", "_");
    return shown.isEmpty() ? "_" : shown;
  }
}
