package hopstrap.junit;

import static hopstrap.junit.TestsFolderTest.ROOT;
import static hopstrap.junit.TestsFolderTest.found;
import static hopstrap.junit.TestsFolderTest.name;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.snapshot.Outcome;
import hopstrap.toolchain.snapshot.TestCase;
import hopstrap.toolchain.snapshot.Tester;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What holds of tests/c02, whatever snapshots have been approved. */
class C02TestsFolderTest {
  private static final String FOLDER = "tests/c02/";

  private static final Pattern PRINTS = Pattern.compile("// -> (.*)");
  private static final Pattern SEED_SAYS = Pattern.compile("// --stage0: (.*)");
  private static final Pattern OUTPUT = Pattern.compile("(?m)^output:\n((?:  .*\n)+)");
  private static final Pattern SECTION = Pattern.compile("(?m)^[A-Z].*: (.*)");

  /** The comments are worked out from the manual, and not from what the compiler does. */
  @TestFactory
  Stream<DynamicTest> aProgramPrintsWhatItsCommentsSay() {
    return found(FOLDER).stream()
        .filter(test -> PRINTS.matcher(text(test.program())).find())
        .map(test -> dynamicTest(name(test.file()), () -> assertPrintsItsComments(test)));
  }

  @TestFactory
  Stream<DynamicTest> theSeedRefusesTheLaterLanguage() {
    Tester seed = TestsFolderTest.seed();
    return in("later/manual", "later/calls", "later/outside")
        .map(test -> dynamicTest(name(test.file()), () -> assertRefuses(seed, test)));
  }

  @Test
  void theTableOfSectionsNamesTheManualsProgramsAndNoOthers() {
    assertThat(words(SECTION, text(ROOT.resolve(FOLDER + "sections.txt"))))
        .map(program -> FOLDER + program + ".c02")
        .hasSameElementsAs(in("manual", "later/manual").map(test -> name(test.file())).toList());
  }

  private static void assertPrintsItsComments(TestCase test) {
    String snapshot = text(test.approved()).replace("\\x20", " ");
    assertThat(snapshot).contains("\nend: finished\n");
    assertThat(words(OUTPUT, snapshot)).isEqualTo(words(PRINTS, text(test.program())));
  }

  /** A comment may give the place and the words. */
  private static void assertRefuses(Tester seed, TestCase test) {
    String said = String.join(" ", words(SEED_SAYS, text(test.program())));
    assertThat(seed.run(test, LocalFiles.FILES))
        .isInstanceOfSatisfying(
            Outcome.Taken.class,
            taken ->
                assertThat(taken.snapshot())
                    .contains("is outside the bootstrap subset", test.name() + ":" + said));
  }

  private static Stream<TestCase> in(String... folders) {
    return Stream.of(folders).flatMap(folder -> found(FOLDER + folder).stream());
  }

  /** The words in the first group of each match. */
  private static List<String> words(Pattern pattern, String text) {
    return Text.matches(pattern, text)
        .flatMap(match -> Stream.of(match.group(1).strip().split("\\s+")))
        .toList();
  }

  private static String text(Path file) {
    return Text.join(Text.lines(LocalFiles.FILES.read(file)));
  }
}
