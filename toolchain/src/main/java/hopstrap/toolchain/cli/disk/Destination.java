package hopstrap.toolchain.cli.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The folder of {@code hop disk get --all}, in which each file of a disk gets a place of its own. A
 * name keeps no slash and only the ending's dot, and it never stands for a link or a device.
 */
final class Destination {
  private final Path folder;
  private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The folders within it, by their names on the disk. */
  private final Map<String, Destination> inner = new HashMap<>();

  /** Creates the folder if it is missing. */
  Destination(Path folder) {
    HostFiles.createFolder(folder);
    this.folder = folder;
  }

  /** The place for a file that lies in these folders of the disk. */
  Path place(List<String> folders, String stem, String ending) {
    if (folders.isEmpty()) {
      return freePath(stem, ending, path -> Files.isRegularFile(path, NOFOLLOW_LINKS));
    }
    return inner
        .computeIfAbsent(folders.get(0), this::newFolder)
        .place(folders.subList(1, folders.size()), stem, ending);
  }

  private Destination newFolder(String name) {
    return new Destination(freePath(name, "", path -> Files.isDirectory(path, NOFOLLOW_LINKS)));
  }

  /** A name that has not been given out, and that is new or stands for something reusable. */
  private Path freePath(String name, String ownEnding, Predicate<Path> isReusable) {
    String stem = name.replaceAll("[^A-Za-z0-9-]", "_");
    String ending = ownEnding.replaceAll("(?!^)[^A-Za-z0-9-]", "_");
    for (int n = 1; ; n++) {
      String choice = n == 1 ? stem + ending : stem + "-" + n + ending;
      Path path = folder.resolve(choice);
      if (taken.add(choice) && (!Files.exists(path, NOFOLLOW_LINKS) || isReusable.test(path))) {
        return path;
      }
    }
  }
}
