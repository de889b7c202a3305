package hopstrap.toolchain.osi;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.source.Source;

/** Disks for the intcode machine that runs on the OSI. */
public final class IntcodeDisks {
  /** The file that the machine runs unless it is told another. */
  public static final String PROGRAM = "PROG";

  private IntcodeDisks() {}

  /** A disk that boots into the machine, with a program's octal text for it to run. */
  public static Disk booting(OsiSystem system, Source object) {
    Disk disk = system.startupDisk(system.toolFile("intcode"));
    put(disk, PROGRAM, object);
    return disk;
  }

  /** Writes a text to a file. */
  public static void put(Disk disk, String name, Source text) {
    try {
      new Volume(disk)
          .write(name, PackedSource.pack(disk.size(), PackedSource.number(text.texts())));
    } catch (DiskException full) {
      throw Failure.of(text.file(), "it does not fit on an OSI disk: " + full.getMessage());
    }
  }
}
