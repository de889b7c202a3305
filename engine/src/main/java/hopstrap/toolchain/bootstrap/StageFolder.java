package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.stage.Catalog;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files of a stage: for each program its text and its binary, one list of their hashes that
 * {@code sha256sum -c} reads, and one of the sources that they were built from.
 *
 * @param name what a message calls the stage
 */
public record StageFolder(String name, Path path, Workspace files) {
  static final String SUMS = "SHA256SUMS";

  /** No part of the stage's result: a comment may change it and leave every byte as it was. */
  private static final String SOURCES = "SOURCES";

  private static final int SHORT_HASH_DIGITS = 16;

  /** A name can only be that of a file within the stage. */
  private static final Pattern SUM = Pattern.compile("\\p{XDigit}{64}  \\w+/\\w+(\\.\\w+)+");

  private static final int NAME_COLUMN = 66;

  /** The form of the first release, which takes the host's files. */
  @Deprecated
  public StageFolder(String name, Path path) {
    this(name, path, Host.CURRENT.files());
  }

  /** Replaces the stage's files with those of these programs. */
  void write(Collection<Output> programs) {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    Map<String, Inputs> inputs = new HashMap<>();
    for (Output program : programs) {
      contents.putAll(program.files());
      inputs.put(program.row().path(), program.inputs());
    }
    write(contents, inputs);
  }

  /** Replaces them with another stage's. */
  void copy(StageFolder other) {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    other.listed().forEach(file -> contents.put(file, other.read(file)));
    write(contents, other.inputs());
  }

  /** Replaces them with these, which are keyed by their paths within it. The hashes come last. */
  void write(SortedMap<String, byte[]> contents, Map<String, Inputs> inputs) {
    files.delete(path.resolve(SOURCES));
    listed().stream().filter(file -> !contents.containsKey(file)).forEach(this::delete);
    StringBuilder sums = new StringBuilder();
    contents.forEach(
        (file, bytes) -> {
          files.write(path.resolve(file), bytes);
          sums.append(sum(file, bytes)).append('\n');
        });
    files.write(path.resolve(SOURCES), Inputs.write(inputs));
    files.write(path.resolve(SUMS), sums.toString().getBytes(US_ASCII));
  }

  void clear() {
    listed().forEach(this::delete);
    delete(SOURCES);
    delete(SUMS);
  }

  boolean exists() {
    return files.isFile(path.resolve(SUMS));
  }

  /** Whether it exists, and each of its files has the hash that its list gives. */
  boolean isIntact() {
    return exists() && areIntact(listed());
  }

  /** The same for some of its files. */
  boolean areIntact(List<String> names) {
    List<String> sums = sums();
    return names.stream()
        .allMatch(file -> find(file).filter(bytes -> sums.contains(sum(file, bytes))).isPresent());
  }

  /** The files that the list of hashes names. */
  List<String> listed() {
    return sums().stream().map(line -> line.substring(NAME_COLUMN)).toList();
  }

  /** What each program was built from, by its path. A stage of the first release does not say. */
  Map<String, Inputs> inputs() {
    return find(SOURCES).map(Inputs::read).orElse(Map.of());
  }

  /** Whether these programs were built from their sources as those are now. */
  boolean isBuiltFrom(Tree tree, List<Catalog.Entry> rows) {
    Map<String, Inputs> inputs = inputs();
    return rows.stream()
        .allMatch(
            row -> inputs.containsKey(row.path()) && inputs.get(row.path()).areCurrent(tree, row));
  }

  Optional<byte[]> find(String file) {
    return files.find(path.resolve(file));
  }

  byte[] read(String file) {
    return files.read(path.resolve(file));
  }

  /** Enough of a hash to tell binaries apart by eye. */
  static String shortHash(byte[] bytes) {
    return shorten(Sha256.of(bytes));
  }

  static String shorten(String hash) {
    return hash.substring(0, SHORT_HASH_DIGITS);
  }

  private List<String> sums() {
    return find(SUMS).map(Text::lines).orElse(List.of()).stream()
        .filter(line -> SUM.matcher(line).matches())
        .toList();
  }

  private static String sum(String file, byte[] bytes) {
    return Sha256.of(bytes) + "  " + file;
  }

  private void delete(String file) {
    files.delete(path.resolve(file));
  }
}
