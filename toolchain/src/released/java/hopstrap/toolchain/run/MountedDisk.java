package hopstrap.toolchain.run;

import hopstrap.disk.Disk;
import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.program.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An OSI disk image in a drive.
 *
 * @deprecated use {@link Drives}
 */
@Deprecated
public final class MountedDisk {
  private final Drives drive;

  public MountedDisk(Path file) {
    drive = new Drives(Target.OSI, List.of(file));
  }

  public static boolean isImage(Path file) {
    return Format.toRead(file).home().equals(Optional.of(Target.OSI));
  }

  public Disk disk() {
    return drive.osi().get(0);
  }

  public void save() {
    drive.save();
  }
}
