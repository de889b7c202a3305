package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.io.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of a stage: for each program its text and its binary, and one list of their hashes that
 * {@code sha256sum -c} reads.
 *
 * @param name what a message calls the stage
 */
public record StageFolder(String name, Path path, Workspace files) {
  static final String SUMS = "SHA256SUMS";

  private static final int SHORT_HASH_DIGITS = 16;
  private static final Pattern SUM = Pattern.compile("\\p{XDigit}{64}  (\\w+/\\w+\\.\\w+)");

  /** The form of the first release, which takes the host's files. */
  @Deprecated
  public StageFolder(String name, Path path) {
    this(name, path, Host.CURRENT.files());
  }

  /** Replaces the stage's files with these, which are keyed by their paths within it. */
  void write(SortedMap<String, byte[]> contents) {
    listed().stream()
        .filter(file -> !contents.containsKey(file))
        .map(path::resolve)
        .forEach(files::delete);
    StringBuilder sums = new StringBuilder();
    contents.forEach(
        (file, bytes) -> {
          files.write(path.resolve(file), bytes);
          sums.append(Sha256.of(bytes)).append("  ").append(file).append('\n');
        });
    files.write(path.resolve(SUMS), sums.toString().getBytes(US_ASCII));
  }

  /** The files that the list of hashes names. */
  List<String> listed() {
    return find(SUMS).map(Text::lines).orElse(List.of()).stream()
        .map(SUM::matcher)
        .filter(Matcher::matches)
        .map(line -> line.group(1))
        .toList();
  }

  Optional<byte[]> find(String file) {
    return files.find(path.resolve(file));
  }

  byte[] read(String file) {
    return files.read(path.resolve(file));
  }

  /** Enough of a hash to tell binaries apart by eye. */
  static String shortHash(byte[] bytes) {
    return Sha256.of(bytes).substring(0, SHORT_HASH_DIGITS);
  }
}
