package hopstrap.disk;

import static hopstrap.disk.DiskSize.PAGE;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The {@code .os8} and {@code .os5} images of the emulator osiemu: a signature, a version, the size
 * of the disk and the page at which track 0 starts, and from there the bits of each track.
 */
final class BitStreamImage {
  private static final byte[] SIGNATURE = "OSIDISKBITSTREAM".getBytes(US_ASCII);
  private static final int HEADER_BYTES = SIGNATURE.length + 3;
  private static final byte VERSION = 1;
  private static final byte FIVE_INCH_TYPE = 0;
  private static final byte EIGHT_INCH_TYPE = 1;

  private BitStreamImage() {}

  static boolean matches(byte[] image) {
    return Arrays.equals(Arrays.copyOf(image, SIGNATURE.length), SIGNATURE);
  }

  static DiskImage decode(byte[] image) {
    if (image.length < HEADER_BYTES) {
      throw new DiskException("the image ends in its header, before track 0");
    }
    ByteBuffer header = ByteBuffer.wrap(image).position(SIGNATURE.length);
    int version = header.get() & 0xFF;
    if (version != VERSION) {
      throw new DiskException("the image's header has version " + version + "; only 1 is known");
    }
    DiskSize size = size(header.get() & 0xFF);
    int start = (header.get() & 0xFF) * PAGE;
    if (start == 0) {
      throw new DiskException("the image's header puts track 0 on top of itself");
    }
    Disk disk = new Disk(size);
    int stride = size.storedBytes();
    for (int n = 0; n < size.tracks() && start + n * stride < image.length; n++) {
      int from = start + n * stride;
      System.arraycopy(image, from, disk.track(n).bits(), 0, Math.min(stride, image.length - from));
    }
    return DiskImage.measured(disk, DiskImage.Format.BIT_STREAM, stride, image.length - start);
  }

  static byte[] encode(Disk disk) {
    DiskSize size = disk.size();
    ByteBuffer image = ByteBuffer.allocate(PAGE + size.tracks() * size.storedBytes());
    Arrays.fill(image.array(), 0, PAGE, (byte) 0xFF);
    image.put(SIGNATURE).put(VERSION);
    image.put(size == DiskSize.EIGHT_INCH ? EIGHT_INCH_TYPE : FIVE_INCH_TYPE);
    image.put((byte) 1).position(PAGE);
    for (int track = 0; track < size.tracks(); track++) {
      image.put(disk.track(track).bits());
    }
    return image.array();
  }

  private static DiskSize size(int type) {
    return switch (type) {
      case FIVE_INCH_TYPE -> DiskSize.FIVE_INCH;
      case EIGHT_INCH_TYPE -> DiskSize.EIGHT_INCH;
      default ->
          throw new DiskException(
              "the image's header has disk type "
                  + type
                  + "; only 0 (5.25-inch, 40 tracks) and 1 (8-inch) are known");
    };
  }
}
