package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Text;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads sources. A {@code .parts} file names other files, one a line and relative to itself, which
 * are joined in that order. It may have blank lines, and comment lines that begin with {@code #}.
 */
public final class Sources {
  private static final String PARTS = ".parts";

  private Sources() {}

  public static boolean isSource(Path file) {
    return isParts(file) || Language.of(file).isPresent();
  }

  /** The language of a source. That of a list is the language of its parts. */
  public static Optional<Language> language(Path file) {
    return isParts(file) ? Optional.of(join(file).language()) : Language.of(file);
  }

  public static Source read(Path file) {
    if (isParts(file)) {
      return join(file);
    }
    String known = "a source's name ends in one of " + Language.endings() + " " + PARTS;
    Language language = Language.of(file).orElseThrow(() -> Failure.of(file, known));
    return new Source(file, language, lines(file.toString(), HostFiles.read(file)));
  }

  /** A list of parts that the jar carries, by its path in the checkout. */
  public static Source carried(String list) {
    List<String> parts =
        Text.lines(Carried.read(list)).stream()
            .map(String::strip)
            .filter(Sources::namesPart)
            .map(name -> URI.create(list).resolve(name).getPath())
            .toList();
    List<Line> joined =
        parts.stream().flatMap(part -> lines(part, Carried.read(part)).stream()).toList();
    return new Source(Path.of(list), Language.of(Path.of(parts.get(0))).orElseThrow(), joined);
  }

  /** The lines in the bytes of a file, which diagnostics call by this name. */
  public static List<Line> lines(String name, byte[] bytes) {
    List<Line> lines = new ArrayList<>();
    for (String text : Text.lines(bytes)) {
      lines.add(Line.of(new Origin(name, lines.size() + 1, text)));
    }
    return lines;
  }

  private static boolean isParts(Path file) {
    return HostFiles.ending(file).equals(PARTS);
  }

  private static boolean namesPart(String line) {
    return !line.isEmpty() && !line.startsWith("#");
  }

  private static Source join(Path list) {
    List<Source> parts = new ArrayList<>();
    for (Line line : lines(list.toString(), HostFiles.read(list))) {
      String name = line.origin().text().strip();
      if (namesPart(name)) {
        parts.add(read(locate(list, name, line.origin())));
        if (parts.get(0).language() != parts.get(parts.size() - 1).language()) {
          throw error(line.origin(), name + " is not in the language of the first part");
        }
      }
    }
    if (parts.isEmpty()) {
      throw Failure.of(list, "it lists no source files");
    }
    List<Line> joined = parts.stream().flatMap(part -> part.lines().stream()).toList();
    return new Source(list, parts.get(0).language(), joined);
  }

  private static Path locate(Path list, String name, Origin where) {
    try {
      Path part = list.resolveSibling(name);
      if (Language.of(part).isEmpty()) {
        throw error(where, "a part's name ends in one of " + Language.endings());
      }
      if (!Files.exists(part)) {
        throw error(where, "there is no file " + part);
      }
      return part;
    } catch (InvalidPathException e) {
      throw error(where, "this is not the name of a file");
    }
  }

  private static Failure error(Origin where, String text) {
    return Diagnostic.error(where, text).failure();
  }
}
