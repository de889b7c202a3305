package hopstrap.toolchain.io;

import java.nio.file.Path;
import java.util.Optional;

/** Where files come from. A path is only a name here: the bytes may lie in memory, or anywhere. */
public interface FileProvider {
  /** Far more than any program or disk image of an 8-bit machine. */
  int MOST_MEGABYTES = 16;

  boolean isFile(Path file);

  /**
   * The bytes of a file.
   *
   * @throws Failure if there is none, or it has more than so many megabytes
   */
  byte[] read(Path file, int megabytes);

  default byte[] read(Path file) {
    return read(file, MOST_MEGABYTES);
  }

  default Optional<byte[]> find(Path file) {
    return isFile(file) ? Optional.of(read(file)) : Optional.empty();
  }
}
