package hopstrap.disk;

import java.util.List;

/**
 * A disk as it was found in a file of the host. The file's contents tell its format.
 *
 * @param faults what is wrong with the file as a container; tracks that it lacks are blank
 */
public record DiskImage(Disk disk, Format format, List<String> faults) {
  /** The ways to keep a disk in a file. */
  public enum Format {
    /** {@code .os8} and {@code .os5}: every line bit, and so the timing too. */
    BIT_STREAM,
    /** {@code .65d}: the bytes of each track, without gaps or parity. */
    BYTE_STREAM
  }

  /** The disk in an image, which must be complete. */
  public static Disk decode(byte[] image) {
    DiskImage found = salvage(image);
    if (!found.faults().isEmpty()) {
      throw new DiskException(found.faults().get(0));
    }
    return found.disk();
  }

  /** As much of a disk as an image holds. It fails only if the bytes are no image at all. */
  public static DiskImage salvage(byte[] image) {
    return BitStreamImage.matches(image)
        ? BitStreamImage.decode(image)
        : ByteStreamImage.decode(image);
  }

  public static byte[] encode(Disk disk, Format format) {
    return switch (format) {
      case BIT_STREAM -> BitStreamImage.encode(disk);
      case BYTE_STREAM -> ByteStreamImage.encode(disk);
    };
  }

  /** A disk whose tracks, of {@code stride} bytes each, were read from {@code length} bytes. */
  static DiskImage measured(Disk disk, Format format, int stride, int length) {
    int tracks = disk.size().tracks();
    int excess = length - tracks * stride;
    List<String> faults = List.of();
    if (excess > 0) {
      faults =
          List.of("track " + (tracks - 1) + ": the image goes on after it, for " + bytes(excess));
    } else if (excess < 0) {
      int cut = Math.max(0, length) / stride;
      faults = List.of("track " + cut + ": the image ends here, " + bytes(-excess) + " too soon");
      if (new TrackReading(disk, cut).isEmpty()) {
        disk.track(cut).erase(); // What is left of it must not pass for a track without sectors.
      }
    }
    return new DiskImage(disk, format, faults);
  }

  private static String bytes(int count) {
    return count + (count == 1 ? " byte" : " bytes");
  }
}
