package hopstrap.toolchain.run;

import hopstrap.disk.DiskException;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Path;
import java.util.Arrays;

/** An ATR image in an Atari drive. */
final class MountedAtr implements AtariDrive {
  private final Path file;
  private final byte[] mounted;
  private final Dos2Disk disk;

  MountedAtr(Path file) {
    this.file = file;
    mounted = HostFiles.read(file);
    try {
      disk = new Dos2Disk(new Atr(mounted));
    } catch (DiskException noImage) {
      throw Failure.of(file, String.valueOf(noImage.getMessage()));
    }
    if (!disk.image().faults().isEmpty()) {
      throw Failure.of(file, disk.image().faults().get(0));
    }
  }

  @Override
  public FileStore files() {
    return disk;
  }

  @Override
  public void save() {
    byte[] now = disk.image().encode();
    if (!Arrays.equals(now, mounted)) {
      HostFiles.write(file, now);
    }
  }
}
