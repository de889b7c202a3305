package hopstrap.machine.atari.disk;

import hopstrap.disk.DiskException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * An ATR image: a header of 16 bytes, and the sectors from 1 on. The three boot sectors have 128
 * bytes at any density. The image is kept as it came, so what is not written to stays as it was.
 */
public final class Atr {
  public static final int BOOT_SECTORS = 3;
  public static final int BOOT_SECTOR_SIZE = 128;

  private static final int BOOT_BYTES = BOOT_SECTORS * BOOT_SECTOR_SIZE;
  private static final int HEADER = 16;
  private static final short MARK = 0x0296;

  /** The unit in which the header counts the image's length. */
  private static final int PARAGRAPH = 16;

  private final byte[] image;
  private final int sectorSize;

  /** The bytes that the header promises. */
  private final int length;

  /** Where sector 4 begins. Some images give the boot sectors the room of full ones. */
  private final int bootRoom;

  /** How far apart the boot sectors lie within that room. */
  private final int bootStep;

  /**
   * Reads an image, even one of the wrong length.
   *
   * @throws DiskException if its header is of no use
   */
  public Atr(byte[] file) {
    if (!isAtr(file) || file.length < HEADER) {
      throw new DiskException("it does not begin with the header of an ATR image");
    }
    image = file.clone();
    ByteBuffer header = words(image);
    length = (header.getChar(2) | (image[6] & 0xFF) << 16) * PARAGRAPH;
    sectorSize = header.getChar(4);
    if (sectorSize != 128 && sectorSize != 256) {
      throw new DiskException(
          OtherDisk.isSpartaDos(Arrays.copyOfRange(image, HEADER, HEADER + BOOT_SECTOR_SIZE))
              ? OtherDisk.SPARTA_DOS.toString()
              : "its header gives a sector "
                  + sectorSize
                  + " bytes, and DOS 2 knows only 128 and 256");
    }
    bootRoom = length % sectorSize == 0 ? BOOT_SECTORS * sectorSize : BOOT_BYTES;
    byte[] boot = Arrays.copyOfRange(image, HEADER, HEADER + bootRoom);
    boolean packed = Arrays.equals(boot, Arrays.copyOf(Arrays.copyOf(boot, BOOT_BYTES), bootRoom));
    bootStep = packed ? BOOT_SECTOR_SIZE : sectorSize;
  }

  /** An image whose sectors are all zero. */
  static Atr blank(Density density) {
    int length = BOOT_BYTES + (density.sectors - BOOT_SECTORS) * density.sectorSize;
    byte[] file = new byte[HEADER + length];
    ByteBuffer header = words(file);
    header.putShort(MARK).putChar((char) (length / PARAGRAPH)).putChar((char) density.sectorSize);
    return new Atr(file);
  }

  public static boolean isAtr(byte[] file) {
    return file.length >= 2 && words(file).getShort(0) == MARK;
  }

  public byte[] encode() {
    return image.clone();
  }

  /** How many sectors the header promises. */
  public int sectors() {
    return sectorsIn(length);
  }

  public int sectorSize() {
    return sectorSize;
  }

  public int sizeOf(int sector) {
    return sector <= BOOT_SECTORS ? BOOT_SECTOR_SIZE : sectorSize;
  }

  /** Whether the file holds all of a sector. */
  public boolean has(int sector) {
    return sector >= 1 && sector <= sectors() && offset(sector) + sizeOf(sector) <= image.length;
  }

  public byte[] read(int sector) {
    require(sector);
    return Arrays.copyOfRange(image, offset(sector), offset(sector) + sizeOf(sector));
  }

  /** Writes a sector, with zeros after the bytes. */
  public void write(int sector, byte[] bytes) {
    require(sector);
    int size = sizeOf(sector);
    System.arraycopy(Arrays.copyOf(bytes, size), 0, image, offset(sector), size);
  }

  /** How many sectors the OS loads when it boots the disk. */
  int bootCount() {
    return has(1) ? read(1)[1] & 0xFF : 0;
  }

  /** What is wrong with the image's length. */
  public List<String> faults() {
    int excess = image.length - HEADER - length;
    if (excess < 0) {
      int missing = sectorsIn(image.length - HEADER) + 1;
      return List.of("the image is cut short at sector " + missing + " of " + sectors());
    }
    return excess == 0
        ? List.of()
        : List.of("the image goes on for " + excess + " bytes after its last sector, " + sectors());
  }

  /** A view of bytes in which a word has its low byte first. */
  static ByteBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private int sectorsIn(int bytes) {
    return bytes < bootRoom
        ? Math.min(bytes / bootStep, BOOT_SECTORS)
        : BOOT_SECTORS + (bytes - bootRoom) / sectorSize;
  }

  private int offset(int sector) {
    return sector <= BOOT_SECTORS
        ? HEADER + (sector - 1) * bootStep
        : HEADER + bootRoom + (sector - 1 - BOOT_SECTORS) * sectorSize;
  }

  private void require(int sector) {
    if (!has(sector)) {
      throw new IoError(Status.DEVICE_ERROR, "sector " + sector + " is not in the image");
    }
  }
}
