package hopstrap.disk;

import java.util.Arrays;
import java.util.Random;

/** Data for the tests, and ways to damage a disk. */
final class Samples {
  private Samples() {}

  static byte[] noise(int length, long seed) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  static byte[] pages(int count, long seed) {
    return noise(count * DiskSize.PAGE, seed);
  }

  static byte[] filledUpToPages(byte[] bytes) {
    return Arrays.copyOf(bytes, DiskSize.pagesFor(bytes.length) * DiskSize.PAGE);
  }

  /** Every bit of a disk. */
  static byte[] bits(Disk disk) {
    return DiskImage.encode(disk, DiskImage.Format.BIT_STREAM);
  }

  /** Flips a data bit in one of a track's bytes, which then has the wrong parity. */
  static void flip(Disk disk, int track, int index) {
    int position = Frames.read(disk, track).position(index) + 1;
    disk.track(track).setBit(position, !disk.track(track).bit(position));
  }

  /** Replaces one of a track's bytes, with the right parity. */
  static void replace(Disk disk, int track, int index, int value) {
    int position = Frames.read(disk, track).position(index);
    Frames.write(disk.track(track), position, new byte[] {(byte) value}, 0, 1);
  }
}
