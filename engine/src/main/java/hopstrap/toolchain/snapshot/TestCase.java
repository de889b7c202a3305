package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Strings;

/**
 * A program, and the files that make a test of it.
 *
 * @param file the source, or else the {@code .options} file that names the program
 * @param input its keys
 * @param defaults the options of its folders, the outermost first
 * @param own its own options, which come after those
 */
public record TestCase(
    Path file,
    Path program,
    Optional<Path> input,
    List<OptionsFile> defaults,
    Optional<OptionsFile> own) {
  static final String APPROVED = ".approved.txt";
  static final String RECEIVED = ".received.txt";

  /** What its snapshots are called, before their endings. */
  public String name() {
    return Strings.CS.removeEnd(FileNames.of(file), OptionsFile.ENDING);
  }

  public Path approved() {
    return file.resolveSibling(name() + APPROVED);
  }

  public Path received() {
    return file.resolveSibling(name() + RECEIVED);
  }

  Path folder() {
    return file.resolveSibling("");
  }

  /** Whether a file is one of those that bear its name. */
  boolean has(Path other) {
    return List.of(file, approved(), received()).contains(other)
        || input.equals(Optional.of(other))
        || own.map(OptionsFile::file).equals(Optional.of(other));
  }
}
