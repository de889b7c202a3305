package hopstrap.disk;

/** Disks as files of the host. */
public final class DiskImage {
  private DiskImage() {}

  /** The disk in an image. */
  public static Disk decode(byte[] image) {
    DiskSize size = image[17] == 1 ? DiskSize.EIGHT_INCH : DiskSize.FIVE_INCH;
    Disk disk = new Disk(size);
    for (int track = 0; track < size.tracks(); track++) {
      int start = image[18] * 256 + track * size.storedBytes();
      System.arraycopy(image, start, disk.track(track).bits(), 0, size.storedBytes());
    }
    return disk;
  }
}
