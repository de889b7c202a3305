package hopstrap.toolchain.input;

import java.util.List;

/**
 * Jazzer's way into the readers of images. An input is a valid image and the damage to do to it.
 */
public final class ImageFuzzer {
  private static final List<DamagedImage> IMAGES =
      Originals.images().stream().map(DamagedImage::new).toList();

  /** Jazzer is slow to make an input longer, so it starts with edits that change nothing. */
  private static final int IDLE_EDITS = 16;

  private ImageFuzzer() {}

  /** Jazzer calls this first. */
  public static void fuzzerInitialize() {
    for (int image = 0; image < IMAGES.size(); image++) {
      Corpus.IMAGES.add(image, new byte[IDLE_EDITS * DamagedImage.EDIT_BYTES]);
    }
  }

  /** Jazzer calls this with each input. */
  public static void fuzzerTestOneInput(byte[] input) {
    Checks.image(Corpus.kind(input, IMAGES).after(Corpus.body(input)));
  }
}
