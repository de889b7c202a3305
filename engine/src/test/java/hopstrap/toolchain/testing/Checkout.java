package hopstrap.toolchain.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the checkout that is being tested, and the conformance cases beside it. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("hopstrap.root"));
  public static final Path SOURCES = ROOT.resolve(Catalog.SOURCES);

  private Checkout() {}

  /** A source in a file of the host. */
  public static Source source(Path file) {
    return Sources.read(Host.CURRENT.files(), file);
  }

  /** The texts of the files with this ending in a folder of the checkout, in the order of names. */
  public static List<String> texts(String folder, String ending) {
    return Host.CURRENT.files().list(ROOT.resolve(folder)).stream()
        .filter(file -> file.toString().endsWith(ending))
        .sorted()
        .map(file -> new String(Host.CURRENT.files().read(file), UTF_8))
        .toList();
  }

  /** The row of a program, or of its first rung if it has outgrown the seed. */
  public static Catalog.Entry builtBySeed(Target machine, String program) {
    return Catalog.carried().rows().stream()
        .filter(row -> row.machine() == machine && row.tool().equals(program))
        .findFirst()
        .orElseThrow();
  }

  /** A conformance case. Where it is absent, the test that asked for it is skipped. */
  public static Path conformance(String name) {
    Path file = ROOT.resolveSibling("shared").resolve("conformance").resolve(name);
    assumeTrue(Files.exists(file), "skipped: there is no ../shared/conformance/" + name);
    return file;
  }

  /** Copies a folder of the checkout, with all that is in it, to the same place below another. */
  public static void copy(String folder, Path otherRoot) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = otherRoot.resolve(ROOT.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  /** Cuts the programs of a copy down to what the OSI needs to rebuild its compilers. */
  public static void keepOnlyTheOsiTools(Path otherRoot) throws IOException {
    String tools = "(rom|dos|loader|grasshopper|c02|assembler)";
    keepLines(otherRoot.resolve("stage1-sources/programs.txt"), "osi +" + tools + "(\\.\\d+)? .*");
    keepLines(otherRoot.resolve("stage2-output/SHA256SUMS"), "\\w+  osi/" + tools + "\\..*");
  }

  private static void keepLines(Path file, String regex) throws IOException {
    Files.write(file, Files.readAllLines(file).stream().filter(l -> l.matches(regex)).toList());
  }
}
