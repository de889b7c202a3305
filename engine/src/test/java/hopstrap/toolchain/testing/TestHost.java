package hopstrap.toolchain.testing;

import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Workspace;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Lets the engine's tests read the checkout. Those of the hop command have the real host. */
public final class TestHost implements Host, Workspace {
  public static final TestHost FILES = new TestHost();

  @Override
  public Workspace files() {
    return this;
  }

  @Override
  public Optional<String> characterName(int codePoint) {
    return Optional.ofNullable(Character.getName(codePoint));
  }

  @Override
  public boolean isFile(Path file) {
    return Files.isRegularFile(file);
  }

  @Override
  public byte[] read(Path file, int megabytes) {
    return unchecked(() -> Files.readAllBytes(file));
  }

  @Override
  public List<Path> list(Path folder) {
    File[] files = folder.toFile().listFiles(File::isFile);
    return files == null ? List.of() : Stream.of(files).map(File::toPath).sorted().toList();
  }

  @Override
  public void write(Path file, byte[] bytes) {
    unchecked(() -> Files.createDirectories(file.toAbsolutePath().getParent()));
    unchecked(() -> Files.write(file, bytes));
  }

  @Override
  public void delete(Path file) {
    unchecked(() -> Files.deleteIfExists(file));
  }

  private static <T> T unchecked(Callable<T> access) {
    try {
      return access.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
