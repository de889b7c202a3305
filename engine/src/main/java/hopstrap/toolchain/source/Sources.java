package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Text;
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

  /** Ten full disks. With much more, a tool would run for minutes before it found no room. */
  private static final int MOST_MEGABYTES = 2;

  /** The 6502 tools count lines in 16 bits. */
  private static final int MOST_LINES = 0xFFFF;

  private Sources() {}

  public static boolean isSource(Path file) {
    return isParts(file) || Language.of(file).isPresent();
  }

  /** The language of a source. That of a list is the language of its parts. */
  public static Optional<Language> language(FileProvider files, Path file) {
    return isParts(file) ? Optional.of(join(files, file).language()) : Language.of(file);
  }

  /** A whole program, in the language that its ending tells. */
  public static Source read(FileProvider files, Path file) {
    Source source = isParts(file) ? join(files, file) : read(files, file, languageByEnding(file));
    if (source.lines().stream().allMatch(line -> line.text().isBlank())) {
      throw Failure.of(file, "it is empty");
    }
    return source;
  }

  /** A file that is in this language, whatever its name. */
  public static Source read(FileProvider files, Path file, Language language) {
    return new Source(file, language, lines(file, files.read(file, MOST_MEGABYTES)));
  }

  /** A source that the jar carries, by its path in the checkout. */
  public static Source carried(String list) {
    return read(Carried.FILES, Path.of(list));
  }

  /** The lines in the bytes of a file, which diagnostics call by this name. */
  public static List<Line> lines(String name, byte[] bytes) {
    return numbered(name, Text.lines(bytes));
  }

  /** The lines of one of the user's files, if a tool can count them. */
  private static List<Line> lines(Path file, byte[] bytes) {
    List<String> texts = Text.lines(bytes);
    if (texts.size() > MOST_LINES) {
      Origin excess = new Origin(file.toString(), MOST_LINES + 1, texts.get(MOST_LINES));
      throw error(excess, "a source has at most " + Text.number(MOST_LINES) + " lines");
    }
    return numbered(file.toString(), texts);
  }

  private static List<Line> numbered(String name, List<String> texts) {
    List<Line> lines = new ArrayList<>();
    for (String text : texts) {
      lines.add(Line.of(new Origin(name, lines.size() + 1, text)));
    }
    return lines;
  }

  private static Language languageByEnding(Path file) {
    String known = "a source's name ends in one of " + Language.endings() + " " + PARTS;
    return Language.of(file).orElseThrow(() -> Failure.of(file, known));
  }

  private static boolean isParts(Path file) {
    return FileNames.ending(file).equals(PARTS);
  }

  private static boolean namesPart(String line) {
    return !line.isEmpty() && !line.startsWith("#");
  }

  private static Source join(FileProvider files, Path list) {
    List<Line> joined = new ArrayList<>();
    Language language = null;
    int size = 0;
    for (Line line : lines(list, files.read(list, MOST_MEGABYTES))) {
      Origin where = line.origin();
      String name = where.text().strip();
      if (namesPart(name)) {
        Path part = locate(files, list, name, where);
        Language own = Language.of(part).orElseThrow();
        if (language != null && language != own) {
          throw error(where, name + " is not in the language of the first part");
        }
        language = own;
        byte[] bytes = files.read(part, MOST_MEGABYTES);
        size += bytes.length;
        joined.addAll(lines(part, bytes));
        requireRoom(where, size, joined.size());
      }
    }
    if (language == null) {
      throw Failure.of(list, "it lists no source files");
    }
    return new Source(list, language, joined);
  }

  private static void requireRoom(Origin part, int bytes, int lines) {
    if (bytes > MOST_MEGABYTES << 20) {
      throw error(part, "with this part the source is larger than " + MOST_MEGABYTES + " MB");
    }
    if (lines > MOST_LINES) {
      throw error(
          part, "with this part the source has more than " + Text.number(MOST_LINES) + " lines");
    }
  }

  private static Path locate(FileProvider files, Path list, String name, Origin where) {
    try {
      Path part = list.resolveSibling(name);
      if (Language.of(part).isEmpty()) {
        throw error(where, "a part's name ends in one of " + Language.endings());
      }
      if (!files.isFile(part)) {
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

  // The forms of the first release, which take the host's files.

  @Deprecated
  public static Optional<Language> language(Path file) {
    return language(Host.CURRENT.files(), file);
  }

  @Deprecated
  public static Source read(Path file) {
    return read(Host.CURRENT.files(), file);
  }

  @Deprecated
  public static Source read(Path file, Language language) {
    return read(Host.CURRENT.files(), file, language);
  }
}
