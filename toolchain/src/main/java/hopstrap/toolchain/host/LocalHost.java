package hopstrap.toolchain.host;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.io.Workspace;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The engine's host in a Java process. {@code META-INF/services} names it. */
public final class LocalHost implements Host {
  @Override
  public Workspace files() {
    return LocalFiles.FILES;
  }

  @Override
  public Workers workers() {
    return new AllCores();
  }

  /** The launcher of a checkout names that. */
  @Override
  public Optional<Path> checkout() {
    return Optional.ofNullable(System.getProperty("hopstrap.root")).map(Path::of);
  }

  @Override
  public Optional<String> characterName(int codePoint) {
    return Optional.ofNullable(Character.getName(codePoint));
  }

  /** The new folder appears only once it is whole. */
  @Override
  public void unpack(List<String> folders, Path destination) {
    URI root = URI.create(String.valueOf(Carried.class.getResource(Carried.ROOT)));
    Path draft = destination.resolveSibling(".hop-" + UUID.randomUUID());
    // The classes of a build that is not yet packed lie in plain folders.
    try (FileSystem jar = root.isOpaque() ? FileSystems.newFileSystem(root, Map.of()) : null) {
      Path from = jar == null ? Path.of(root) : jar.getPath(Carried.ROOT);
      Files.createDirectory(draft);
      for (String folder : folders) {
        copy(from.resolve(folder), draft.resolve(folder));
      }
      Files.move(draft, destination);
    } catch (IOException e) {
      throw Failure.of(destination, "cannot unpack the sources: " + HostFiles.reason(e));
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path path : tree.toList()) {
        Files.copy(path, to.resolve(from.relativize(path).toString()));
      }
    }
  }
}
