package hopstrap.toolchain.input;

import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Checkout;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;

/**
 * What {@code make fuzz} gives to Jazzer. An input's first byte picks a language or an image, and
 * the rest is a source, or the damage to do to that image.
 */
public final class Fuzzer {
  static final Path CORPUS = Checkout.ROOT.resolve("build/fuzz/corpus");

  private static final Language[] LANGUAGES = Language.values();
  private static final List<DamagedImage> IMAGES =
      Originals.images().stream().map(DamagedImage::new).toList();

  private Fuzzer() {}

  /** Puts the valid inputs into the corpus. */
  public static void fuzzerInitialize() {
    for (Language language : LANGUAGES) {
      for (byte[] source : Originals.sources(language)) {
        save(ArrayUtils.addFirst(source, (byte) language.ordinal()));
      }
    }
    for (int image = 0; image < IMAGES.size(); image++) {
      save(new byte[] {(byte) (LANGUAGES.length + image), 0, 0, 0, 0});
    }
  }

  /** Jazzer calls this with each input. */
  public static void fuzzerTestOneInput(byte[] input) {
    source(input).ifPresent(Checks::java);
    int image = kind(input) - LANGUAGES.length;
    if (image >= 0 && image < IMAGES.size()) {
      Checks.image(IMAGES.get(image).after(rest(input)));
    }
  }

  static Optional<Source> source(byte[] input) {
    return kind(input) < LANGUAGES.length
        ? Optional.of(Checks.source(LANGUAGES[kind(input)], rest(input)))
        : Optional.empty();
  }

  private static int kind(byte[] input) {
    return input.length == 0 ? Integer.MAX_VALUE : input[0] & 0xFF;
  }

  private static byte[] rest(byte[] input) {
    return Arrays.copyOfRange(input, 1, input.length);
  }

  private static void save(byte[] input) {
    HostFiles.write(CORPUS.resolve("valid-" + Integer.toHexString(Arrays.hashCode(input))), input);
  }
}
