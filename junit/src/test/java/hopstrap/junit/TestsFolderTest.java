package hopstrap.junit;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.cli.OptionsReader;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.snapshot.Finder;
import hopstrap.toolchain.snapshot.TestCase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The checkout's own tests/, as {@code hop test tests} runs it. */
class TestsFolderTest {
  private static final Path ROOT = Path.of(System.getProperty("hopstrap.root"));

  @TestFactory
  List<DynamicTest> tests() {
    return HopTests.in(ROOT.resolve("tests"));
  }

  @Test
  void eachExampleHasATest() {
    assertThat(programs("tests/examples"))
        .containsAll(
            programs("examples").stream().filter(file -> !file.endsWith("bug.ghp")).toList());
  }

  private static List<Path> programs(String folder) {
    return Finder.find(LocalFiles.FILES, new OptionsReader(), List.of(ROOT.resolve(folder)))
        .tests()
        .stream()
        .map(TestCase::program)
        .toList();
  }
}
