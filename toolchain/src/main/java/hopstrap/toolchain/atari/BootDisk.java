package hopstrap.toolchain.atari;

import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A DOS 2 disk that starts a program with no DOS: our loader, and the file that it loads. */
public final class BootDisk {
  /** The memory that {@code atari/boot.asm} needs while it loads. */
  private record Reserved(int first, int end) {}

  private static final List<Reserved> RESERVED =
      List.of(new Reserved(0x0043, 0x0047), new Reserved(0x0700, 0x0900));

  private BootDisk() {}

  /** The ATR image. A failure calls the program {@code subject}. */
  public static byte[] of(Object subject, Program program, Stage stage) {
    program.segments().forEach(segment -> requireRoom(subject, segment));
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

  private static void requireRoom(Object subject, Segment segment) {
    for (Reserved area : RESERVED) {
      if (segment.overlaps(area.first(), area.end())) {
        throw Failure.of(
            subject,
            String.format(
                Locale.ROOT,
                "the program takes $%04X-$%04X, and the disk's loader needs $%04X-$%04X",
                segment.address(),
                segment.end() - 1,
                area.first(),
                area.end() - 1));
      }
    }
  }
}
