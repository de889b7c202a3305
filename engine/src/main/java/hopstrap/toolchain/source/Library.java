package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Host;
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
 * @param files holds all of those
 */
public record Library(Path root, List<Path> folders, Watcher watcher, FileProvider files) {
  /** Is shown each file that is found, and returns what the translator is to read. */
  @FunctionalInterface
  public interface Watcher {
    Source found(Source from, String name, Source file);
  }

  /** The library's place in a checkout. */
  public static final String FOLDER = "stage1-sources/lib";

  /** Stands for our own library, wherever that lies, in diagnostics too. */
  private static final Path OURS = Path.of("(library)");

  private static final Watcher NOBODY = (from, name, file) -> file;

  /** The library that the jar carries, behind some folders of the user's files. */
  public static Library carried(FileProvider files, List<Path> folders) {
    return behind(files, folders, Carried.FILES, Path.of(FOLDER));
  }

  /** The library of a checkout in its place, as that is now. */
  public static Library ofCheckout(FileProvider files, List<Path> folders, Path root) {
    return behind(files, folders, files, root.resolve(FOLDER));
  }

  /** The library in a folder, whose files are named by their own paths. */
  public static Library in(FileProvider files, Path folder) {
    return new Library(folder, List.of(), NOBODY, files);
  }

  private static Library behind(
      FileProvider users, List<Path> folders, FileProvider ours, Path folder) {
    return new Library(OURS, List.copyOf(folders), NOBODY, new Joined(users, ours, folder));
  }

  public Library seenBy(Watcher other) {
    return new Library(root, folders, other, files);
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
    for (Path place : places) {
      if (files.isFile(place)) {
        return Optional.of(watcher.found(from, name, Sources.read(files, place, from.language())));
      }
    }
    return Optional.empty();
  }

  /** The lines of a file that was read before, by the name that they give as their origin. */
  public List<Line> lines(String file) {
    return files.find(Path.of(file)).map(bytes -> Sources.lines(file, bytes)).orElse(List.of());
  }

  /** Whether the file of an origin is in our own library. */
  public static boolean isCarried(String file) {
    return file.startsWith(OURS.toString());
  }

  /** The user's files, with a folder of ours under the name that stands for it. */
  private record Joined(FileProvider users, FileProvider ours, Path folder)
      implements FileProvider {
    @Override
    public boolean isFile(Path file) {
      return isOurs(file) ? ours.isFile(inFolder(file)) : users.isFile(file);
    }

    @Override
    public byte[] read(Path file, int megabytes) {
      return isOurs(file) ? ours.read(inFolder(file), megabytes) : users.read(file, megabytes);
    }

    private static boolean isOurs(Path file) {
      return file.toString().replace('\\', '/').startsWith(OURS + "/");
    }

    private Path inFolder(Path file) {
      return Path.of(folder + file.toString().substring(OURS.toString().length()));
    }
  }

  // The forms of the first release, which take the host's files.

  @Deprecated
  public Library(Path root, List<Path> folders, Watcher watcher) {
    this(root, folders, watcher, carried(List.of()).files());
  }

  @Deprecated
  public static Library carried(List<Path> folders) {
    return carried(Host.CURRENT.files(), folders);
  }

  @Deprecated
  public static Library of(Path checkout) {
    return in(Host.CURRENT.files(), checkout.resolve(FOLDER));
  }

  @Deprecated
  public static List<Line> reread(String file) {
    return carried(List.of()).lines(file);
  }

  @Deprecated
  public static Optional<byte[]> bytes(Path file) {
    return carried(List.of()).files().find(file);
  }
}
