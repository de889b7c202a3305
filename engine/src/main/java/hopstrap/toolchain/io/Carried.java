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
          return Carried.find(FileNames.portable(file)).isPresent();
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
    Optional<Path> checkout = Host.CURRENT.checkout();
    if (checkout.isPresent() && FOLDERS.contains(path.split("/", 2)[0])) {
      return Host.CURRENT.files().find(checkout.get().resolve(path));
    }
    try (InputStream in = Carried.class.getResourceAsStream(ROOT + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw Failure.of("hop", "cannot read " + path + " from the jar: " + e.getMessage());
    }
  }

  public static byte[] read(String path) {
    return find(path).orElseThrow(() -> Failure.of("hop", "its own file " + path + " is missing"));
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
