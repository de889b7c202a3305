package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.FileTree;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Finds the tests among some files and in some folders. */
public final class Finder {
  private static final String INPUT = ".input";

  /**
   * What a search has found, in the order of the paths.
   *
   * @param orphans the snapshots that belong to no test
   */
  public record Found(List<TestCase> tests, List<Path> orphans) {}

  private final FileTree files;
  private final Options.Reader reader;

  // By folder, so that each is read once.
  private final Map<Path, NavigableSet<Path>> listings = new HashMap<>();
  private final Map<Path, List<TestCase>> candidates = new HashMap<>();
  private final Map<Path, List<OptionsFile>> defaults = new HashMap<>();

  private Finder(FileTree files, Options.Reader reader) {
    this.files = files;
    this.reader = reader;
  }

  /**
   * Searches. What it finds does not depend on the current folder, if the paths are absolute.
   *
   * @param paths folders, programs, or any other files that bear the names of tests
   */
  public static Found find(FileTree files, Options.Reader reader, List<Path> paths) {
    return new Finder(files, reader).find(paths);
  }

  /** Whether a file has such a name that a test would take it for one of its own. */
  public static boolean mayBelongToATest(Path file) {
    return Sources.isSource(file)
        || Strings.CS.endsWithAny(FileNames.of(file), INPUT, OptionsFile.ENDING, TestCase.APPROVED);
  }

  private Found find(List<Path> paths) {
    NavigableSet<Path> folders = new TreeSet<>();
    Set<Path> wanted = new HashSet<>();
    for (Path path : paths) {
      if (files.isFolder(path)) {
        for (Path folder : walk(path).toList()) {
          folders.add(folder);
          wanted.addAll(listing(folder));
        }
      } else {
        folders.add(path.resolveSibling(""));
        wanted.add(path);
        candidates(path.resolveSibling("")).stream()
            .filter(test -> test.has(path))
            .forEach(test -> wanted.add(test.file()));
      }
    }
    // A folder of parts is often named by a list in the folder above.
    Pieces pieces = new Pieces(files, reader);
    Stream.concat(folders.stream(), folders.stream().map(Path::getParent).filter(Objects::nonNull))
        .distinct()
        .flatMap(folder -> candidates(folder).stream())
        .forEach(pieces::addThoseOf);
    List<TestCase> tests =
        folders.stream()
            .flatMap(folder -> candidates(folder).stream())
            .filter(test -> wanted.contains(test.file()))
            .filter(test -> !pieces.has(test.file()) || hasSnapshot(test))
            .toList();
    return new Found(tests, wanted.stream().filter(this::isOrphan).sorted().toList());
  }

  /**
   * A folder and all below it, but for the hidden ones and copies of our own sources. An installed
   * {@code hop} unpacks one into the current folder for {@code --edited} and {@code --cover}.
   */
  private Stream<Path> walk(Path folder) {
    return Stream.concat(
        Stream.of(folder),
        files.folders(folder).stream()
            .filter(Finder::isVisible)
            .filter(below -> !files.isFolder(below.resolve(Catalog.SOURCES)))
            .flatMap(this::walk));
  }

  private NavigableSet<Path> listing(Path folder) {
    return listings.computeIfAbsent(
        folder,
        unread -> new TreeSet<>(files.list(folder).stream().filter(Finder::isVisible).toList()));
  }

  private static boolean isVisible(Path path) {
    return !FileNames.of(path).startsWith(".");
  }

  /** The tests that a folder would have, if none of its sources were a piece of another. */
  private List<TestCase> candidates(Path folder) {
    return candidates.computeIfAbsent(folder, this::readCandidates);
  }

  private List<TestCase> readCandidates(Path folder) {
    List<TestCase> tests = new ArrayList<>();
    Set<Path> taken = new HashSet<>(Set.of(folder.resolve(OptionsFile.DEFAULTS)));
    for (Path file : listing(folder)) {
      if (Sources.isSource(file)) {
        Optional<Path> options = beside(file, OptionsFile.ENDING);
        options.ifPresent(taken::add);
        tests.add(test(file, file, options.map(own -> OptionsFile.read(files, own))));
      }
    }
    for (Path file : listing(folder)) {
      if (FileNames.of(file).endsWith(OptionsFile.ENDING) && !taken.contains(file)) {
        OptionsFile own = OptionsFile.read(files, file);
        own.program()
            .ifPresent(named -> tests.add(test(file, named, Optional.of(own.withoutProgram()))));
      }
    }
    tests.sort(Comparator.comparing(TestCase::file));
    return tests;
  }

  private TestCase test(Path file, Path program, Optional<OptionsFile> own) {
    List<OptionsFile> inherited = defaults(file.resolveSibling(""));
    return new TestCase(
        file, program, beside(file, INPUT), inherited, own.filter(it -> !inherited.contains(it)));
  }

  /** For {@code NAME.c02}, the file with this ending after the whole name, or else after NAME. */
  private Optional<Path> beside(Path file, String ending) {
    String name = FileNames.of(file);
    return Stream.of(name, StringUtils.substringBeforeLast(name, "."))
        .map(stem -> file.resolveSibling(stem + ending))
        .filter(listing(file.resolveSibling(""))::contains)
        .findFirst();
  }

  private List<OptionsFile> defaults(Path folder) {
    List<OptionsFile> known = defaults.get(folder);
    if (known == null) {
      Path above = folder.getParent();
      known = new ArrayList<>(above == null ? List.of() : defaults(above));
      Path own = folder.resolve(OptionsFile.DEFAULTS);
      if (files.isFile(own)) {
        known.add(OptionsFile.read(files, own));
      }
      defaults.put(folder, known);
    }
    return known;
  }

  private boolean hasSnapshot(TestCase test) {
    return listing(test.folder()).contains(test.approved());
  }

  /** Other tools' approved files have the same ending, but not the same first line. */
  private boolean isOrphan(Path file) {
    String name = FileNames.of(file);
    String test = Strings.CS.removeEnd(name, TestCase.APPROVED);
    return !test.equals(name)
        && candidates(file.resolveSibling("")).stream().noneMatch(it -> it.name().equals(test))
        && Snapshot.isOne(Text.lines(files.read(file)));
  }
}
