package hopstrap.toolchain.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The files that the jar carries: copies of the 6502 folders of the checkout, and page styles. */
public final class Carried {
  private Carried() {}

  /** A file by its path in the checkout, such as {@code stage2-output/osi/dos.bin}. */
  public static Optional<byte[]> find(String path) {
    try (InputStream in = Carried.class.getResourceAsStream("/hopstrap/carried/" + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw Failure.of("hop", "cannot read " + path + " from the jar: " + e.getMessage());
    }
  }

  public static byte[] read(String path) {
    return find(path).orElseThrow(() -> Failure.of("hop", "the jar lacks " + path));
  }
}
