package hopstrap.toolchain.osi;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.FileHeader;
import hopstrap.disk.Sectors;
import hopstrap.disk.Volume;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Stage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** The ROM, the DOS and the program loader of one stage, and the disks that are made with them. */
public record OsiSystem(Stage stage) {
  /** The DOS's entry that leads back to the {@code A*} prompt. */
  public static final int PROMPT = 0x2A51;

  /** The program that the DOS runs when it has booted, if the disk has it. */
  private static final String STARTUP_FILE = "AUTO";

  private static final DiskSize SIZE = DiskSize.EIGHT_INCH;
  private static final int BOOT_TRACK_BYTES = 0x800;

  /** The start address in a program file's header; {@code loader.asm} says why. */
  private static final int PROGRAM_START = 0x327E;

  /** The memory of an OSI that has booted the DOS. */
  public static final MemoryMap MEMORY =
      MemoryMap.of(
          Area.shared(0x0000, 0x00DF, "page zero"),
          Area.reserved(
              0x00E0,
              0x01FF,
              "the variables of the DOS, and the stack",
              "on the OSI %s holds the variables of the DOS and the stack"),
          Area.reserved(0x2300, SIZE.workspace() - 1, "the DOS", "on the OSI %s holds the DOS"),
          Area.reserved(0xC000, 0xFFFF, "devices and the ROM", "on the OSI %s is not RAM"));

  public byte[] rom() {
    return binary("rom").bytes();
  }

  /** A disk that boots the DOS, and has no files. */
  public Disk systemDisk() {
    Segment dos = binary("dos");
    byte[] bytes = dos.bytes();
    Disk disk = Volume.format(SIZE);
    Sectors.writeBootTrack(disk, dos.address(), Arrays.copyOf(bytes, BOOT_TRACK_BYTES));
    int rest = Math.max(bytes.length, BOOT_TRACK_BYTES + 1);
    byte[] second = Arrays.copyOfRange(Arrays.copyOf(bytes, rest), BOOT_TRACK_BYTES, rest);
    Sectors.writeTrack(disk, 1, List.of(second));
    return disk;
  }

  /** A disk that boots the DOS, which then runs a program file. */
  public Disk startupDisk(byte[] programFile) {
    Disk disk = systemDisk();
    new Volume(disk).write(STARTUP_FILE, programFile);
    return disk;
  }

  /** The program file of one of the stage's own programs, by its name in the catalog. */
  public byte[] toolFile(String name) {
    return programFile(name, stage.program(Target.OSI, name));
  }

  /**
   * A file that XQT runs under any version of OS-65D: the loader, then the program's address,
   * length and entry, then its bytes.
   *
   * @param subject what a failure calls the program
   */
  public byte[] programFile(Object subject, Program program) {
    Segment image = program.image();
    requireRoom(subject, image);
    if (image.overlaps(0, 0x200)) {
      throw Failure.of(subject, "a program on a disk cannot load below $0200");
    }
    byte[] loader = binary("loader").bytes();
    ByteBuffer contents =
        ByteBuffer.allocate(loader.length + 3 * Short.BYTES + image.bytes().length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(loader)
            .putShort((short) image.address())
            .putShort((short) image.bytes().length)
            .putShort((short) program.entry())
            .put(image.bytes());
    return FileHeader.wrap(SIZE, PROGRAM_START, contents.array());
  }

  /** Refuses bytes that would overwrite the DOS, or lie outside RAM. */
  public static void requireRoom(Object subject, Segment segment) {
    MEMORY.requireRoom(subject, segment);
  }

  private Segment binary(String name) {
    return stage.program(Target.OSI, name).image();
  }
}
