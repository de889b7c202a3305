package hopstrap.toolchain.run;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.disk.DiskImage;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;

/** An OSI disk image in a drive. Its file does not change until it is saved. */
public final class MountedDisk {
  private static final Set<String> ENDINGS = Set.of(".os8", ".os5", ".65d");

  private final Path file;
  private final DiskImage image;
  private final byte[] mounted;

  public MountedDisk(Path file) {
    this.file = file;
    try {
      image = DiskImage.salvage(HostFiles.read(file));
    } catch (DiskException noImage) {
      throw Failure.of(file, String.valueOf(noImage.getMessage()));
    }
    if (!image.faults().isEmpty()) {
      throw Failure.of(file, image.faults().get(0));
    }
    mounted = encode();
  }

  public static boolean isImage(Path file) {
    return ENDINGS.contains(HostFiles.ending(file));
  }

  public Disk disk() {
    return image.disk();
  }

  /** Writes the image back, if the machine has changed it. */
  public void save() {
    byte[] now = encode();
    if (!Arrays.equals(now, mounted)) {
      HostFiles.write(file, now);
    }
  }

  private byte[] encode() {
    try {
      return DiskImage.encode(image.disk(), image.format());
    } catch (DiskException doesNotFit) {
      throw Failure.of(file, String.valueOf(doesNotFit.getMessage()));
    }
  }
}
