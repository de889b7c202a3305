package hopstrap.machine.atari.disk;

import java.util.Locale;

/** The formats of Atari's drives. */
public enum Density {
  /** The 810's, under DOS 2.0S. */
  SINGLE(720, 128),
  /** The 1050's, under DOS 2.5. */
  ENHANCED(1040, 128),
  /** The 815's, under DOS 2.0D. */
  DOUBLE(720, 256);

  final int sectors;
  final int sectorSize;

  Density(int sectors, int sectorSize) {
    this.sectors = sectors;
    this.sectorSize = sectorSize;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
