package hopstrap.toolchain.run;

import hopstrap.disk.Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.program.Target;
import java.nio.file.Path;
import java.util.List;

/** What the user has put in a machine's drives. Nothing on the host changes until it is saved. */
public final class Drives {
  private final List<MountedDisk> osi;
  private final List<AtariDrive> atari;

  public Drives(Target target, List<Path> paths) {
    boolean isAtari = target == Target.ATARI;
    osi = isAtari ? List.of() : paths.stream().map(MountedDisk::new).toList();
    atari = isAtari ? paths.stream().map(AtariDrive::mount).toList() : List.of();
  }

  /** How many drives a machine has. */
  public static int of(Target target) {
    return target == Target.OSI ? 4 : target == Target.ATARI ? 8 : 0;
  }

  public List<Disk> osi() {
    return osi.stream().map(MountedDisk::disk).toList();
  }

  public List<FileStore> atari() {
    return atari.stream().map(AtariDrive::files).toList();
  }

  /** Writes back what the machine has changed. */
  public void save() {
    osi.forEach(MountedDisk::save);
    atari.forEach(AtariDrive::save);
  }
}
