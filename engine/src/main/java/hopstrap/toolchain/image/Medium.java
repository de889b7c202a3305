package hopstrap.toolchain.image;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.disk.DiskImage;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.io.Failure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A disk image in a drive. Damage that would be hidden by writing it back is refused. */
public final class Medium {
  private final Object subject;
  private final List<Disk> disks;
  private final List<FileStore> drives;
  private final Supplier<byte[]> encoder;
  private final byte[] mounted;

  private Medium(
      Object subject,
      List<String> faults,
      List<Disk> disks,
      List<FileStore> drives,
      Supplier<byte[]> encoder) {
    if (!faults.isEmpty()) {
      throw Failure.of(subject, faults.get(0));
    }
    this.subject = subject;
    this.disks = disks;
    this.drives = drives;
    this.encoder = encoder;
    this.mounted = refusing(subject, encoder);
  }

  /** A disk of tracks, as the OSI's controller reads it. A failure calls it {@code subject}. */
  public static Medium ofTracks(Object subject, byte[] bytes) {
    DiskImage image = refusing(subject, () -> DiskImage.salvage(bytes));
    Supplier<byte[]> encoder = () -> DiskImage.encode(image.disk(), image.format());
    return new Medium(subject, image.faults(), List.of(image.disk()), List.of(), encoder);
  }

  /** A disk of files, as the Atari's DOS reads it. A failure calls it {@code subject}. */
  public static Medium ofFiles(Object subject, byte[] bytes) {
    Dos2Disk disk = refusing(subject, () -> new Dos2Disk(new Atr(bytes)));
    return new Medium(
        subject, disk.image().faults(), List.of(), List.of(disk), disk.image()::encode);
  }

  /** The disk, if it is one of tracks. */
  public List<Disk> disks() {
    return disks;
  }

  /** The disk, if it is one of files. */
  public List<FileStore> drives() {
    return drives;
  }

  /** The image to write back, if the machine has changed the disk. */
  public Optional<byte[]> changed() {
    return Optional.of(refusing(subject, encoder)).filter(now -> !Arrays.equals(now, mounted));
  }

  private static <T> T refusing(Object subject, Supplier<T> step) {
    try {
      return step.get();
    } catch (DiskException unfit) {
      throw Failure.of(subject, String.valueOf(unfit.getMessage()));
    }
  }
}
