package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.FileTree;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Sources;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The sources that are no programs, since a program uses them: as a part, an included file, its
 * cards or a file on its disk. They are told by their names in its text, so that the answer does
 * not depend on how far a compiler gets.
 */
final class Pieces {
  private static final Pattern INCLUDE =
      Pattern.compile("(?i)include\\s*(?:\"([^\"]+)\"|<([^>]+)>|\\s([^\\s;]+))");

  private final FileTree files;
  private final Options.Reader reader;
  private final Set<Path> pieces = new HashSet<>();

  Pieces(FileTree files, Options.Reader reader) {
    this.files = files;
    this.reader = reader;
  }

  boolean has(Path file) {
    return pieces.contains(file);
  }

  void addThoseOf(TestCase test) {
    Options options = optionsOf(test);
    Set<Path> used = new HashSet<>();
    follow(test.program(), test.program(), options.searched(), used);
    used.addAll(options.texts());
    options.cards().ifPresent(used::add);
    options.disks().forEach(disk -> used.addAll(files.list(disk)));
    used.remove(test.program());
    pieces.addAll(used);
  }

  /** What is wrong with them is reported when the test runs. */
  private Options optionsOf(TestCase test) {
    try {
      return reader.read(test);
    } catch (Failure unreadable) {
      return new Options() {};
    }
  }

  /**
   * Adds a file and all that it names.
   *
   * @param whole the list that it is a part of, or else itself. Its names lead from there
   */
  private void follow(Path file, Path whole, List<Path> searched, Set<Path> used) {
    if (!files.isFile(file) || !used.add(file)) {
      return;
    }
    boolean isList = Sources.isSource(file) && Language.of(file).isEmpty();
    for (String line : lines(file)) {
      if (isList) {
        resolve(file.resolveSibling(""), line.strip())
            .ifPresent(part -> follow(part, file, searched, used));
      }
      for (String name : Text.matches(INCLUDE, line).map(Pieces::name).toList()) {
        Stream.concat(Stream.of(whole.resolveSibling("")), searched.stream())
            .flatMap(folder -> resolve(folder, name).stream())
            .forEach(included -> follow(included, included, searched, used));
      }
    }
  }

  private List<String> lines(Path file) {
    try {
      return Text.lines(files.read(file));
    } catch (Failure unreadable) {
      return List.of();
    }
  }

  private static String name(MatchResult include) {
    return StringUtils.firstNonEmpty(include.group(1), include.group(2), include.group(3));
  }

  private static Optional<Path> resolve(Path folder, String name) {
    try {
      return Optional.of(FileNames.shortest(folder.resolve(name)));
    } catch (InvalidPathException noName) {
      return Optional.empty();
    }
  }
}
