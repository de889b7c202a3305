package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where included files are found: in the user's folders, then in the library's folder for the
 * machine, then in the library itself. A name in quotes is looked for beside its source first.
 *
 * @param root the library
 * @param folders the user's, in the order of the search
 */
public record Library(Path root, List<Path> folders, Watcher watcher) {
  /** Is shown each file that is found, and returns what the translator is to read. */
  @FunctionalInterface
  public interface Watcher {
    Source found(Source from, String name, Source file);
  }

  /** The library's place in a checkout. */
  public static final String FOLDER = "stage1-sources/lib";

  /** Stands for the copy in the jar, in diagnostics too. */
  private static final Path CARRIED = Path.of("(library)");

  private static final Watcher NOBODY = (from, name, file) -> file;

  /** The library that the jar carries, behind some folders. */
  public static Library carried(List<Path> folders) {
    return new Library(CARRIED, List.copyOf(folders), NOBODY);
  }

  /** The library of a checkout. */
  public static Library of(Path checkout) {
    return new Library(checkout.resolve(FOLDER), List.of(), NOBODY);
  }

  public Library seenBy(Watcher other) {
    return new Library(root, folders, other);
  }

  /**
   * The file that a source includes, which counts as being in that source's language.
   *
   * @param machine the name of the machine's folder
   * @param beside whether to look beside the source first
   */
  public Optional<Source> find(Source from, String name, boolean beside, String machine) {
    List<Path> places = new ArrayList<>();
    try {
      if (beside) {
        places.add(from.file().resolveSibling(name));
      }
      folders.forEach(folder -> places.add(folder.resolve(name)));
      places.add(root.resolve(machine).resolve(name));
      places.add(root.resolve(name));
    } catch (InvalidPathException noSuchName) {
      return Optional.empty();
    }
    return places.stream()
        .flatMap(place -> read(place, from.language()).stream())
        .findFirst()
        .map(file -> watcher.found(from, name, file));
  }

  /** The lines of a file that was found before, by the name that its lines give as their origin. */
  public static List<Line> reread(String file) {
    return bytes(Path.of(file)).map(bytes -> Sources.lines(file, bytes)).orElse(List.of());
  }

  private static Optional<Source> read(Path file, Language language) {
    return bytes(file).map(b -> new Source(file, language, Sources.lines(file, b)));
  }

  /** Whether the file of an origin is in the library that the jar carries. */
  public static boolean isCarried(String file) {
    return file.startsWith(CARRIED.toString());
  }

  /** The bytes of a file, which may be in the library that the jar carries. */
  public static Optional<byte[]> bytes(Path file) {
    if (file.startsWith(CARRIED)) {
      return Carried.find(FOLDER + "/" + CARRIED.relativize(file).toString().replace('\\', '/'));
    }
    return Files.isRegularFile(file)
        ? Optional.of(HostFiles.read(file, Sources.MOST_MEGABYTES))
        : Optional.empty();
  }
}
