package hopstrap.disk;

import static hopstrap.disk.DiskSize.PAGE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The five bytes that open a program or source file.
 *
 * @param start the address of the first byte of the contents
 * @param end the address after the last byte, modulo 64K
 * @param tracks how many tracks header and contents take
 */
public record FileHeader(int start, int end, int tracks) {
  public static final int BYTES = 5;

  private static final int ADDRESSES = 0x10000;

  /** Where OS-65D 3.3 loads a file, on either size of disk. */
  private static final int LATER_WORKSPACE = 0x3A79;

  /** A file for the workspace of OS-65D 3.2: a header and then the contents. */
  public static byte[] wrap(DiskSize size, byte[] contents) {
    return wrap(size, size.workspace() + BYTES, contents);
  }

  /** A file whose contents belong at an address. */
  public static byte[] wrap(DiskSize size, int start, byte[] contents) {
    int length = BYTES + contents.length;
    return ByteBuffer.allocate(length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) start)
        .putShort((short) (start + contents.length))
        .put((byte) size.tracksFor(length))
        .put(contents)
        .array();
  }

  /** The contents of a file, without its header and without what fills up its last track. */
  public static byte[] unwrap(byte[] file) {
    FileHeader header = of(file).orElseThrow(() -> new DiskException("the file has no header"));
    int end = BYTES + header.length();
    if (end > file.length) {
      throw new DiskException(
          "the file's header counts " + end + " bytes, but there are only " + file.length);
    }
    return Arrays.copyOfRange(file, BYTES, end);
  }

  /** The header of a file, unless its first bytes contradict each other. Data files have none. */
  public static Optional<FileHeader> of(byte[] file) {
    if (file.length < BYTES) {
      return Optional.empty();
    }
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    FileHeader header = new FileHeader(bytes.getChar(), bytes.getChar(), bytes.get());
    return header.span() <= header.capacity() ? Optional.of(header) : Optional.empty();
  }

  /** The tracks that OS-65D would load of a file that starts so, or 0 if it has no clear header. */
  static int countedTracks(byte[] file) {
    return of(file).filter(FileHeader::startsInWorkspace).map(FileHeader::tracks).orElse(0);
  }

  /**
   * The length of the contents. The addresses give it modulo 64K, and the count of tracks gives the
   * rest: however full the tracks are, they leave less than 64K unused.
   */
  public int length() {
    return span() + (capacity() - span()) / ADDRESSES * ADDRESSES;
  }

  /**
   * Whether the contents start where some version of OS-65D has them, which sets a header apart
   * from five bytes of data. BASIC starts one byte after the assembler.
   */
  private boolean startsInWorkspace() {
    return IntStream.of(
            DiskSize.EIGHT_INCH.workspace(), DiskSize.FIVE_INCH.workspace(), LATER_WORKSPACE)
        .anyMatch(workspace -> start == workspace + BYTES || start == workspace + BYTES + 1);
  }

  private int span() {
    return Math.floorMod(end - start, ADDRESSES);
  }

  private int capacity() {
    return tracks * TrackFormat.MAX_PAGES * PAGE - BYTES;
  }
}
