package hopstrap.toolchain.atari;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hopstrap.disk.DiskException;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.toolchain.io.Failure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;

/** The DOS 2 on a disk of the user's: its boot sectors, DOS.SYS, and the menu in DUP.SYS. */
public final class Dos {
  static final String SYSTEM = "DOS.SYS";

  private static final String MENU = "DUP.SYS";

  /** The heading of DOS 2.5's menu has "2.5" in inverse video. */
  private static final String VERSION_25 = "\u00B2\u00AE\u00B5";

  /** Where the first boot sector has the number of the first sector of DOS.SYS. */
  private static final int LINK = 15;

  private final Atr image;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  private Dos(Dos2Disk disk) {
    image = disk.image();
    if (image.sectorSize() != Atr.BOOT_SECTOR_SIZE) {
      throw new DiskException("it is of double density, and its DOS does not boot other disks");
    }
    files.put(SYSTEM, disk.read(SYSTEM));
    disk.find(MENU).ifPresent(menu -> files.put(MENU, disk.read(MENU)));
    if (firstSector(image).getChar(LINK) != disk.file(SYSTEM).first()) {
      throw new DiskException("its boot sectors do not lead to " + SYSTEM + ", as DOS 2's do");
    }
  }

  /** The DOS in an ATR image, which a failure calls {@code subject}. */
  public static Dos from(Object subject, byte[] image) {
    try {
      return new Dos(new Dos2Disk(new Atr(image)));
    } catch (DiskException unfit) {
      throw Failure.of(subject, "no DOS can be taken from it: " + unfit.getMessage());
    }
  }

  /** Whether it can read all of a disk of enhanced density. */
  public boolean isVersion25() {
    return new String(files.getOrDefault(MENU, new byte[0]), ISO_8859_1).contains(VERSION_25);
  }

  /** A new disk that boots it. */
  Dos2Disk format(Density density) {
    Dos2Disk disk = Dos2Disk.format(density);
    files.forEach(disk::write);
    for (int sector = 1; sector <= Atr.BOOT_SECTORS; sector++) {
      disk.image().write(sector, image.read(sector));
    }
    char link = (char) disk.file(SYSTEM).first();
    disk.image().write(1, firstSector(disk.image()).putChar(LINK, link).array());
    return disk;
  }

  private static ByteBuffer firstSector(Atr image) {
    return ByteBuffer.wrap(image.read(1)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
