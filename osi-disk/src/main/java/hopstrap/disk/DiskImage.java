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

  /**
   * The fault of an image whose tracks, of so many bytes each, take more or less than they must.
   */
  static List<String> lengthFaults(DiskSize size, int trackBytes, int length) {
    int excess = length - size.tracks() * trackBytes;
    if (excess < 0) {
      int track = Math.max(0, length) / trackBytes;
      return List.of("track " + track + ": the image ends here, " + -excess + " bytes too soon");
    }
    int last = size.tracks() - 1;
    return excess == 0
        ? List.of()
        : List.of("track " + last + ": the image goes on for " + excess + " bytes after it");
  }
}
