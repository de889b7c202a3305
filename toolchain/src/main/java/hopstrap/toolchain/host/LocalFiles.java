package hopstrap.toolchain.host;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileTree;
import hopstrap.toolchain.io.HostFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The host's files, as the engine asks for them. */
public enum LocalFiles implements FileTree {
  FILES;

  @Override
  public boolean isFile(Path file) {
    return Files.isRegularFile(file);
  }

  @Override
  public byte[] read(Path file, int megabytes) {
    return HostFiles.read(file, megabytes);
  }

  @Override
  public boolean isFolder(Path path) {
    return Files.isDirectory(path);
  }

  @Override
  public List<Path> list(Path folder) {
    return list(folder, Files::isRegularFile);
  }

  @Override
  public List<Path> folders(Path folder) {
    return list(folder, entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS));
  }

  private static List<Path> list(Path folder, Predicate<Path> wanted) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(wanted).sorted().toList();
    } catch (IOException e) {
      throw Failure.of(folder, "cannot list the folder: " + HostFiles.reason(e));
    }
  }

  @Override
  public void write(Path file, byte[] bytes) {
    HostFiles.createFolder(file.resolveSibling(""));
    HostFiles.write(file, bytes);
  }

  @Override
  public void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw Failure.of(file, "cannot remove it: " + HostFiles.reason(e));
    }
  }
}
