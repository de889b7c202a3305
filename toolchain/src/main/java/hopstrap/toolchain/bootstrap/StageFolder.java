package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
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
public record StageFolder(String name, Path path) {
  static final String SUMS = "SHA256SUMS";

  private static final int SHORT_HASH_DIGITS = 16;
  private static final Pattern SUM = Pattern.compile("\\p{XDigit}{64}  (\\w+/\\w+\\.\\w+)");

  /** Replaces the stage's files with these, which are keyed by their paths within it. */
  void write(SortedMap<String, byte[]> files) {
    listed().stream().filter(file -> !files.containsKey(file)).forEach(this::delete);
    StringBuilder sums = new StringBuilder();
    files.forEach(
        (file, bytes) -> {
          HostFiles.createFolder(path.resolve(file).resolveSibling(""));
          HostFiles.write(path.resolve(file), bytes);
          sums.append(hash(bytes)).append("  ").append(file).append('\n');
        });
    HostFiles.write(path.resolve(SUMS), sums.toString().getBytes(US_ASCII));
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
    return Files.exists(path.resolve(file)) ? Optional.of(read(file)) : Optional.empty();
  }

  byte[] read(String file) {
    return HostFiles.read(path.resolve(file));
  }

  /** Enough of a hash to tell binaries apart by eye. */
  static String shortHash(byte[] bytes) {
    return hash(bytes).substring(0, SHORT_HASH_DIGITS);
  }

  static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private void delete(String file) {
    try {
      Files.deleteIfExists(path.resolve(file));
    } catch (IOException e) {
      throw Failure.of(path.resolve(file), "no program builds it now, but it cannot be removed");
    }
  }
}
