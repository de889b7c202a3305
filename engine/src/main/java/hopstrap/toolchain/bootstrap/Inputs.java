package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.stage.Catalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What a program was built from. If the same names still give the same digest, the same build would
 * read the same text.
 *
 * @param digest the hash of the program's row and of all these files
 * @param names below {@code stage1-sources/}: each file that was read, or was looked for in vain
 */
record Inputs(String digest, List<String> names) {
  private static final String INDENT = "  ";

  /** These files as they are now. */
  static Inputs of(Tree tree, Catalog.Entry row, List<String> names) {
    return of(row, names, name -> tree.files().find(tree.sources().resolve(name)));
  }

  private static Inputs of(
      Catalog.Entry row, List<String> names, Function<String, Optional<byte[]>> contents) {
    Sha256 hash = new Sha256().add(row.path() + " " + row.address() + " " + row.source() + "\n");
    for (String name : names) {
      Optional<byte[]> file = contents.apply(name);
      hash.add(name + " " + file.map(bytes -> bytes.length).orElse(-1) + "\n");
      file.ifPresent(hash::add);
    }
    return new Inputs(hash.finish(), names);
  }

  boolean areCurrent(Tree tree, Catalog.Entry row) {
    return equals(of(tree, row, names));
  }

  /** For each program a line with its path and its digest, and below that a line for each name. */
  static byte[] write(Map<String, Inputs> programs) {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(programs)
        .forEach(
            (path, inputs) -> {
              text.append(path).append(' ').append(inputs.digest).append('\n');
              inputs.names.forEach(name -> text.append(INDENT).append(name).append('\n'));
            });
    return text.toString().getBytes(UTF_8);
  }

  static Map<String, Inputs> read(byte[] text) {
    Map<String, Inputs> programs = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String line : Text.split(new String(text, UTF_8))) {
      if (line.startsWith(INDENT)) {
        names.add(line.substring(INDENT.length()));
      } else {
        int blank = line.indexOf(' ');
        names = new ArrayList<>();
        programs.put(
            line.substring(0, Math.max(0, blank)), new Inputs(line.substring(blank + 1), names));
      }
    }
    return programs;
  }

  /** The files of a tree for one build, which sees each as it was when it first asked. */
  static final class Recorder implements FileProvider {
    private final Tree tree;
    private final Map<String, Optional<byte[]>> seen = new TreeMap<>();

    Recorder(Tree tree) {
      this.tree = tree;
    }

    @Override
    public boolean isFile(Path file) {
      boolean found = tree.files().isFile(file);
      if (!found) {
        seen.putIfAbsent(name(file), Optional.empty());
      }
      return found;
    }

    @Override
    public byte[] read(Path file, int megabytes) {
      byte[] bytes =
          seen.getOrDefault(name(file), Optional.empty())
              .orElseGet(() -> tree.files().read(file, megabytes));
      seen.put(name(file), Optional.of(bytes));
      return bytes;
    }

    Inputs inputs(Catalog.Entry row) {
      return of(row, List.copyOf(seen.keySet()), name -> seen.getOrDefault(name, Optional.empty()));
    }

    private String name(Path file) {
      String folder = tree.sources().toString();
      String whole = file.toString();
      return FileNames.portable(
          whole.startsWith(folder) ? Path.of("." + whole.substring(folder.length())) : file);
    }
  }
}
