package hopstrap.toolchain.io;

import java.io.IOException;
import java.io.InputStream;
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

/** The files that the jar carries: copies of the 6502 folders of the checkout, and page styles. */
public final class Carried {
  private static final String ROOT = "/hopstrap/carried/";

  private Carried() {}

  /** A file by its path in the checkout, such as {@code stage2-output/osi/dos.bin}. */
  public static Optional<byte[]> find(String path) {
    try (InputStream in = Carried.class.getResourceAsStream(ROOT + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw Failure.of("hop", "cannot read " + path + " from the jar: " + e.getMessage());
    }
  }

  public static byte[] read(String path) {
    return find(path).orElseThrow(() -> Failure.of("hop", "the jar lacks " + path));
  }

  /** Makes a new folder that holds some of the carried ones. It appears only once it is whole. */
  public static void unpack(List<String> folders, Path destination) {
    URI root = URI.create(String.valueOf(Carried.class.getResource(ROOT)));
    Path draft = destination.resolveSibling(".hop-" + UUID.randomUUID());
    // The classes of a build that is not yet packed lie in plain folders.
    try (FileSystem jar = root.isOpaque() ? FileSystems.newFileSystem(root, Map.of()) : null) {
      Path from = jar == null ? Path.of(root) : jar.getPath(ROOT);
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
