package hopstrap.toolchain.cli;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.program.Segment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a raw binary, or a {@code .prg}, which begins with its address. */
final class Binaries {
  private Binaries() {}

  /** The bytes at the address {@code load}, or else at their own. Nothing if there is neither. */
  static Optional<Segment> read(Path file, @Nullable Integer load) {
    byte[] bytes = HostFiles.read(file);
    boolean addressed = HostFiles.ending(file).equals(".prg");
    if (load == null && !addressed) {
      return Optional.empty();
    }
    int header = addressed ? Short.BYTES : 0;
    if (bytes.length <= header) {
      throw Failure.of(file, "the program has no bytes");
    }
    int address = load != null ? load : (bytes[0] & 0xFF) | (bytes[1] & 0xFF) << 8;
    return Optional.of(new Segment(address, Arrays.copyOfRange(bytes, header, bytes.length)));
  }
}
