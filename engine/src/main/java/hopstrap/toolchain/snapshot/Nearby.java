package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.source.Library;
import java.nio.file.Path;
import java.util.List;

/**
 * Files by their paths from a test's folder. A translation that knows no other names can put no
 * path of the host's into a snapshot.
 */
record Nearby(FileProvider files, Path folder, Library ours) implements FileProvider {
  @Override
  public boolean isFile(Path file) {
    return isOurs(file) ? ours.files().isFile(file) : files.isFile(locate(file));
  }

  @Override
  public byte[] read(Path file, int megabytes) {
    if (isOurs(file)) {
      return ours.files().read(file, megabytes);
    }
    Path own = locate(file);
    try {
      return files.read(own, megabytes);
    } catch (Failure named) {
      throw new Failure(
          String.valueOf(named.getMessage()).replace(own.toString(), file.toString()));
    }
  }

  /** Our library, behind some folders that have the host's names. */
  Library library(List<Path> searched) {
    return new Library(
        ours.root(), searched.stream().map(this::name).toList(), ours.watcher(), this);
  }

  Path name(Path file) {
    return folder.relativize(file);
  }

  Path locate(Path name) {
    return FileNames.shortest(folder.resolve(name));
  }

  /** A message that may have come from the host, without the folder's own path. */
  String shorten(String message) {
    return folder.getParent() == null ? message : message.replace(folder + "/", "");
  }

  private static boolean isOurs(Path file) {
    return Library.isCarried(file.toString());
  }
}
