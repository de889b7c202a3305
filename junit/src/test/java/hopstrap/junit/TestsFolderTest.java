package hopstrap.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.cli.OptionsReader;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.snapshot.Finder;
import hopstrap.toolchain.snapshot.Outcome;
import hopstrap.toolchain.snapshot.Result;
import hopstrap.toolchain.snapshot.TestCase;
import hopstrap.toolchain.snapshot.Tester;
import hopstrap.toolchain.snapshot.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The checkout's own tests/, as {@code hop test tests} runs it. */
class TestsFolderTest {
  static final Path ROOT = Path.of(System.getProperty("hopstrap.root"));

  @TestFactory
  List<DynamicTest> tests() {
    return HopTests.in(ROOT.resolve("tests"));
  }

  /** The seed has no warnings, and none of what the self-hosted tools have gained since. */
  @TestFactory
  Stream<DynamicTest> theSeedGivesTheSameSnapshots() {
    Tester seed = seed();
    return Stream.of("grasshopper", "c02", "assembler", "small", "micropascal")
        .map(language -> "tests/" + language)
        .filter(folder -> java.nio.file.Files.isDirectory(ROOT.resolve(folder)))
        .flatMap(folder -> found(folder).stream())
        .filter(test -> !name(test.file()).matches(".*/(later|warnings)/.*"))
        .map(test -> dynamicTest(name(test.file()), () -> assertPasses(test, seed)));
  }

  /** The OSI loads an object as it runs, and so fails at one that the machine in Java refuses. */
  @TestFactory
  Stream<DynamicTest> microPascalDoesTheSameOnThe6502() {
    Tester osi =
        Tester.of(new OptionsReader(), Toolkit.approved(LocalFiles.FILES, List.of()))
            .on(Optional.of(Target.OSI));
    return Stream.of("tests/micropascal", "tests/examples/calculator-micropascal.options")
        .flatMap(path -> found(path).stream())
        .filter(test -> !name(test.file()).matches(".*/micropascal/(errors|warnings)/.*"))
        .map(test -> dynamicTest(name(test.file()), () -> assertEndsAlike(test, osi)));
  }

  private static void assertEndsAlike(TestCase test, Tester tester) {
    UnaryOperator<String> alike = snapshot -> snapshot.replace("end: refused", "end: failed");
    String approved = Text.join(Text.lines(LocalFiles.FILES.read(test.approved())));
    assertThat(tester.run(test, LocalFiles.FILES))
        .isInstanceOfSatisfying(
            Outcome.Taken.class,
            taken -> assertThat(alike.apply(taken.snapshot())).isEqualTo(alike.apply(approved)));
  }

  @Test
  void eachExampleHasATest() {
    assertThat(programs("tests/examples"))
        .containsAll(
            programs("examples").stream().filter(file -> !file.endsWith("bug.ghp")).toList());
  }

  static Tester seed() {
    Toolkit approved = Toolkit.approved(LocalFiles.FILES, List.of());
    return Tester.of(
        new OptionsReader(), new Toolkit(new Seed(), approved.system(), approved.library()));
  }

  private static void assertPasses(TestCase test, Tester tester) {
    Outcome outcome = tester.run(test, LocalFiles.FILES);
    Result result = Result.compare(test, outcome, LocalFiles.FILES, TestsFolderTest::name);
    assertThat(result.verdict()).as(result.detail()).isEqualTo(Verdict.PASSED);
  }

  static String name(Path file) {
    return FileNames.portable(ROOT.relativize(file));
  }

  private static List<Path> programs(String folder) {
    return found(folder).stream().map(TestCase::program).toList();
  }

  static List<TestCase> found(String folder) {
    return Finder.find(LocalFiles.FILES, new OptionsReader(), List.of(ROOT.resolve(folder)))
        .tests();
  }
}
