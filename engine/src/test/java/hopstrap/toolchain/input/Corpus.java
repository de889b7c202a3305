package hopstrap.toolchain.input;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.TestHost;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.ArrayUtils;

/** The inputs that Jazzer keeps from run to run. The first byte of each picks its kind. */
enum Corpus {
  SOURCES,
  IMAGES;

  /** Adds a valid input, for Jazzer to start from. */
  void add(int kind, byte[] body) {
    byte[] input = ArrayUtils.addFirst(body, (byte) kind);
    TestHost.FILES.write(
        folder().resolve("valid-" + Integer.toHexString(Arrays.hashCode(input))), input);
  }

  Path folder() {
    return Checkout.ROOT.resolve("build/fuzz").resolve(name().toLowerCase(Locale.ROOT));
  }

  static <T> T kind(byte[] input, List<T> kinds) {
    return kinds.get(Math.floorMod(input.length == 0 ? 0 : input[0], kinds.size()));
  }

  static byte[] body(byte[] input) {
    return ArrayUtils.subarray(input, 1, input.length);
  }
}
