package hopstrap.toolchain.atari;

import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.Xex;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Reserved;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Stage;
import java.util.Arrays;
import java.util.List;

/** A DOS 2 disk that starts a program with no DOS: our loader, and the file that it loads. */
public final class BootDisk {
  private static final String NEEDED = "the disk's loader needs %s";

  /** The memory that {@code atari/boot.asm} needs while it loads. */
  private static final List<Reserved> RESERVED =
      List.of(new Reserved(0x0043, 0x0046, NEEDED), new Reserved(0x0700, 0x08FF, NEEDED));

  private BootDisk() {}

  /** The ATR image. A failure calls the program {@code subject}. */
  public static byte[] of(Object subject, Program program, Stage stage) {
    for (Segment segment : program.segments()) {
      RESERVED.forEach(area -> area.keepOut(subject, segment));
    }
    Dos2Disk disk = Dos2Disk.format(Density.SINGLE);
    byte[] file = ProgramFile.of(subject, program).encode();
    if (disk.sectorsFor(file.length) > disk.freeSectors()) {
      throw Failure.of(subject, "the program has too many segments to fit on a disk");
    }
    disk.write(AtariMachine.STARTUP_FILE, file);
    int size = Atr.BOOT_SECTOR_SIZE;
    byte[] loader =
        Arrays.copyOf(stage.program(Target.ATARI, "boot").image().bytes(), Atr.BOOT_SECTORS * size);
    for (int i = 0; i < Atr.BOOT_SECTORS; i++) {
      disk.image().write(i + 1, Arrays.copyOfRange(loader, i * size, (i + 1) * size));
    }
    return disk.image().encode();
  }

  /** Why the DOS of a disk, if it has one, would not start its startup file, which is sound. */
  public static List<String> warnings(FileStore disk) {
    String name = AtariMachine.STARTUP_FILE;
    return disk.find(Dos.SYSTEM).isEmpty()
        ? List.of()
        : ProgramFile.warnings(Xex.decode(disk.read(name))).stream()
            .map(text -> name + ": " + text)
            .toList();
  }
}
