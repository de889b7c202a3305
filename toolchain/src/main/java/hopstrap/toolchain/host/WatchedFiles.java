package hopstrap.toolchain.host;

import hopstrap.toolchain.io.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The host's files, with a note of how each stood when it was first asked for. It looks again by
 * name, so it sees a file that was renamed into place, and works on every kind of file system.
 */
public final class WatchedFiles implements FileTree {
  /** What changes with a file's contents, or with the names in a folder. */
  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  private final Map<Path, Optional<Stamp>> stamps = new ConcurrentHashMap<>();

  /** Watches a file or a folder from now on, be it there or not. */
  public void watch(Path path) {
    stamps.computeIfAbsent(path, WatchedFiles::stamp);
  }

  public boolean hasChanged() {
    return stamps.entrySet().stream().anyMatch(old -> !old.getValue().equals(stamp(old.getKey())));
  }

  /** Watches the same files, as they stand now. */
  public WatchedFiles anew() {
    WatchedFiles fresh = new WatchedFiles();
    stamps.keySet().forEach(fresh::watch);
    return fresh;
  }

  private static Optional<Stamp> stamp(Path path) {
    try {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return Optional.of(new Stamp(now.lastModifiedTime(), now.size(), now.fileKey()));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private LocalFiles watching(Path path) {
    watch(path);
    return LocalFiles.FILES;
  }

  @Override
  public boolean isFile(Path file) {
    return watching(file).isFile(file);
  }

  @Override
  public boolean isFolder(Path path) {
    return watching(path).isFolder(path);
  }

  @Override
  public byte[] read(Path file, int megabytes) {
    return watching(file).read(file, megabytes);
  }

  @Override
  public List<Path> list(Path folder) {
    return watching(folder).list(folder);
  }

  @Override
  public List<Path> folders(Path folder) {
    return watching(folder).folders(folder);
  }

  /** What is written here is no news. */
  @Override
  public void write(Path file, byte[] bytes) {
    LocalFiles.FILES.write(file, bytes);
    stamps.computeIfPresent(file, (same, old) -> stamp(file));
  }

  @Override
  public void delete(Path file) {
    LocalFiles.FILES.delete(file);
    stamps.computeIfPresent(file, (same, old) -> stamp(file));
  }
}
