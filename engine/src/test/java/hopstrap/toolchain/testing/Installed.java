package hopstrap.toolchain.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Programs that are not ours, against which tests check the product. */
public final class Installed {
  private Installed() {}

  /** The first of these on the PATH. Where there is none, the test that asked is skipped. */
  public static Path program(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> abort("skipped: " + names[0] + " is not installed"));
  }
}
