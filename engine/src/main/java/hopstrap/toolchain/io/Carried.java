package hopstrap.toolchain.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The files that the jar carries: copies of the 6502 folders of the checkout, and page styles. A
 * {@code hop} that belongs to a checkout reads those folders there.
 */
public final class Carried {
  /** The same files, by their paths in the checkout. */
  public static final FileProvider FILES =
      new FileProvider() {
        @Override
        public boolean isFile(Path file) {
          String path = FileNames.portable(file);
          return inCheckout(path)
              .map(own -> Host.CURRENT.files().isFile(own))
              .orElseGet(() -> fromJar(path, in -> true).isPresent());
        }

        @Override
        public byte[] read(Path file, int megabytes) {
          return Carried.read(FileNames.portable(file));
        }
      };

  /** The folders that come from the checkout. */
  public static final List<String> FOLDERS = List.of("stage1-sources", "stage2-output", "examples");

  /** Their folder among the resources. */
  public static final String ROOT = "/hopstrap/carried/";

  private Carried() {}

  /** A file by its path in the checkout, such as {@code stage2-output/osi/dos.bin}. */
  public static Optional<byte[]> find(String path) {
    return inCheckout(path)
        .map(own -> Host.CURRENT.files().find(own))
        .orElseGet(() -> fromJar(path, InputStream::readAllBytes));
  }

  public static byte[] read(String path) {
    return find(path).orElseThrow(() -> Failure.of("hop", "its own file " + path + " is missing"));
  }

  /** Where a file lies in the checkout, if that stands in for the jar. */
  private static Optional<Path> inCheckout(String path) {
    return Host.CURRENT
        .checkout()
        .filter(root -> FOLDERS.contains(path.split("/", 2)[0]))
        .map(root -> root.resolve(path));
  }

  /** Takes what is wanted from an open file. */
  private interface Reading<T> {
    T from(InputStream in) throws IOException;
  }

  private static <T> Optional<T> fromJar(String path, Reading<T> reading) {
    try (InputStream in = Carried.class.getResourceAsStream(ROOT + path)) {
      return in == null ? Optional.empty() : Optional.of(reading.from(in));
    } catch (IOException e) {
      throw Failure.of("hop", "cannot read " + path + " from the jar: " + e.getMessage());
    }
  }

  /**
   * Makes a new folder that holds some of the carried ones.
   *
   * @deprecated the {@link Host} does that
   */
  @Deprecated
  public static void unpack(List<String> folders, Path destination) {
    Host.CURRENT.unpack(folders, destination);
  }
}
