package hopstrap.toolchain.input;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A valid image, and ways to spoil it. Most of an image is filling, so damage is aimed at the bytes
 * that differ from the one before, and at their neighbours: headers, directories and links.
 */
final class DamagedImage {
  static final int EDIT_BYTES = 4;

  private static final int CUT = 0xFF;

  private final byte[] original;
  private final int[] places;

  DamagedImage(byte[] original) {
    this.original = original;
    this.places =
        IntStream.range(0, original.length)
            .filter(at -> at < 3 || original[at] != original[at - 2])
            .toArray();
  }

  /** The image after some edits, each a place of three bytes and a value, or else a cut. */
  byte[] after(byte[] edits) {
    byte[] image = original.clone();
    int length = image.length;
    for (ByteBuffer rest = ByteBuffer.wrap(edits); rest.remaining() >= EDIT_BYTES; ) {
      int edit = rest.getInt();
      int at = places[(edit >>> Byte.SIZE) % places.length];
      if ((edit & 0xFF) == CUT) {
        length = Math.min(length, at);
      } else {
        image[at] ^= (byte) edit;
      }
    }
    return Arrays.copyOf(image, length);
  }
}
