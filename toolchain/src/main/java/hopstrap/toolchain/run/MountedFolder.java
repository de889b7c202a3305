package hopstrap.toolchain.run;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import hopstrap.machine.atari.disk.FileName;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.MemoryFiles;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.HostFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A folder as an Atari drive. A program sees the plain files whose names DOS 2 could hold, in
 * capitals. It cannot leave the folder: no such name is a path, and a link is neither followed nor
 * replaced.
 */
final class MountedFolder {
  private final Path folder;
  private final MemoryFiles files = new MemoryFiles();

  /** The host's file behind each name. */
  private final Map<String, Path> paths = new HashMap<>();

  MountedFolder(Path folder) {
    this.folder = folder;
    // Capitals sort first, so of two names that differ in case alone, the Atari's own wins.
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        add(entry);
      }
    } catch (IOException | UncheckedIOException e) {
      throw Failure.of(folder, "cannot read the folder");
    }
  }

  FileStore files() {
    return files;
  }

  /** Deletes last, so that a file that was renamed is never under neither name. */
  void save() {
    List<String> written = files.changed().stream().filter(this::exists).toList();
    written.forEach(name -> HostFiles.requireWritable(path(name)));
    written.forEach(name -> HostFiles.write(path(name), files.read(name)));
    files.changed().stream().filter(name -> !exists(name)).map(this::path).forEach(this::delete);
  }

  private void add(Path entry) throws IOException {
    String own = FileNames.of(entry);
    String name = own.toUpperCase(Locale.ROOT);
    if (!FileName.isLegal(name) || paths.putIfAbsent(name, entry) != null) {
      return;
    }
    if (Files.isRegularFile(entry, NOFOLLOW_LINKS)) {
      int size = (int) Math.min(Files.size(entry), Integer.MAX_VALUE / 2);
      files.lend(name, size, () -> HostFiles.read(entry), !Files.isWritable(entry));
    } else {
      files.forbid(name);
    }
  }

  private boolean exists(String name) {
    return files.find(name).isPresent();
  }

  private Path path(String name) {
    return paths.getOrDefault(name, folder.resolve(name));
  }

  private void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw Failure.of(file, "the program deleted it, but it cannot be removed");
    }
  }
}
