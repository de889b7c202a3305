package hopstrap.toolchain.stage;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Host;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the folder that holds the project's own sources, for a command that works on them. */
public final class SourceTree {
  /** Where a {@code hop} that has no checkout puts the sources that its jar carries. */
  private static final String UNPACKED = "hopstrap-sources";

  private SourceTree() {}

  /** The tree for this process. {@code notice} is told when that is not a checkout. */
  public static Path find(Consumer<String> notice) {
    return find(Path.of(""), Host.CURRENT.checkout(), notice);
  }

  /**
   * The current folder if it holds the sources, or else the checkout that {@code hop} belongs to,
   * or else a copy of the jar's sources. A copy that is there already may have been edited, and is
   * left as it is.
   */
  static Path find(Path current, Optional<Path> checkout, Consumer<String> notice) {
    if (Files.isDirectory(current.resolve(Catalog.SOURCES))) {
      return current;
    }
    if (checkout.isPresent()) {
      return checkout.get();
    }
    Path copy = current.resolve(UNPACKED);
    if (Files.exists(copy)) {
      notice.accept("Using the sources in " + copy + "/");
    } else {
      Host.CURRENT.unpack(Carried.FOLDERS, copy);
      notice.accept("Unpacked the sources into " + copy + "/");
    }
    return copy;
  }
}
