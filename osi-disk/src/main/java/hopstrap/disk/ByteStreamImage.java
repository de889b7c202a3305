package hopstrap.disk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@code .65d} images: the bytes of each track, filled up with zeros to a fixed length. No
 * header gives that length, so it is taken to be the one that puts most track headers in place.
 */
final class ByteStreamImage {
  private ByteStreamImage() {}

  /** A guess at the size of the disk and the bytes that the image has for each track. */
  private record Shape(DiskSize size, int stride) {
    static Shape usual(DiskSize size) {
      return new Shape(size, size == DiskSize.EIGHT_INCH ? 0x0F00 : 0x0900);
    }

    /** Whether a track has room for a full sector, and not for a much longer one. */
    boolean isPossible() {
      return stride > size.bytesPerTrack() && stride < size.bytesPerTrack() * 3 / 2;
    }

    int length() {
      return size.tracks() * stride;
    }

    byte[] track(byte[] image, int track) {
      int from = Math.min(track * stride, image.length);
      return Arrays.copyOfRange(image, from, Math.min(from + stride, image.length));
    }

    long headersInPlace(byte[] image) {
      return IntStream.range(1, size.tracks()).filter(n -> hasHeader(track(image, n), n)).count();
    }
  }

  static DiskImage decode(byte[] image) {
    Shape shape = shapeOf(image);
    Disk disk = new Disk(shape.size());
    for (int track = 0; track < shape.size().tracks(); track++) {
      TrackLayout.write(disk, track, withoutPadding(track, shape.track(image, track)));
    }
    return DiskImage.measured(disk, DiskImage.Format.BYTE_STREAM, shape.stride(), image.length);
  }

  static byte[] encode(Disk disk) {
    Shape shape = Shape.usual(disk.size());
    byte[] image = new byte[shape.length()];
    for (int track = 0; track < disk.size().tracks(); track++) {
      byte[] bytes = Frames.read(disk, track).bytes();
      if (bytes.length > shape.stride()) {
        throw new DiskException(
            "track " + track + ": its " + bytes.length + " bytes are too many for a .65d image");
      }
      System.arraycopy(bytes, 0, image, track * shape.stride(), bytes.length);
    }
    return image;
  }

  /** Without any track header, only a file of the usual length passes for an image. */
  private static Shape shapeOf(byte[] image) {
    return Stream.of(DiskSize.values())
        .flatMap(
            size -> Stream.of(Shape.usual(size), new Shape(size, image.length / size.tracks())))
        .filter(Shape::isPossible)
        .filter(
            shape ->
                shape.headersInPlace(image) > 0
                    || Shape.usual(shape.size()).length() == image.length)
        .max(Comparator.comparingLong(shape -> shape.headersInPlace(image)))
        .orElseThrow(
            () ->
                new DiskException(
                    "this is no disk image: it has neither the signature of .os8 and .os5"
                        + " nor the header of track 1 or any later track of .65d"));
  }

  private static boolean hasHeader(byte[] bytes, int track) {
    int header = TrackFormat.findHeader(bytes);
    return header >= 0 && TrackFormat.numberIn(bytes, header) == track;
  }

  /** A sector ends in its mark, but the data of the boot track may itself end in zeros. */
  private static byte[] withoutPadding(int track, byte[] bytes) {
    int boot = track == 0 ? Math.min(TrackFormat.bootLength(bytes), bytes.length) : 0;
    return Arrays.copyOf(bytes, Math.max(boot, TrackFormat.unpaddedLength(bytes)));
  }
}
