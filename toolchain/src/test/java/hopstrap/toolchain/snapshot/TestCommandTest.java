package hopstrap.toolchain.snapshot;

import static hopstrap.toolchain.snapshot.Folder.printing;
import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.cli.Hop;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.testing.HopResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Comparing, approving and reporting. */
class TestCommandTest {
  @TempDir Path path;
  private Folder folder;

  @BeforeEach
  void writeTwoPrograms() {
    folder = new Folder(path).with("a.mpas", printing("one")).with("b.mpas", printing("two"));
  }

  @Test
  void aProgramIsApprovedBrokenAndMended() {
    assertThat(folder.test().status()).isEqualTo(1);
    assertThat(hop("test", "--approve", path.resolve("a.mpas")).status()).isZero();
    assertThat(folder.test().out()).endsWith("1 passed, 1 new\n");
    assertThat(folder.test("--approve"))
        .isEqualTo(new HopResult(0, "approved: b.mpas\n1 passed, 1 approved\n", ""));

    String diff =
        """
        changed: a.mpas
        --- a.mpas.approved.txt
        +++ a.mpas.received.txt
        @@ -1,4 +1,4 @@
         hop snapshot 1
         end: finished
         output:
        -  one
        +  uno

        1 passed, 1 changed
        """;
    assertThat(folder.with("a.mpas", printing("uno")).test()).isEqualTo(new HopResult(1, diff, ""));
    assertThat(folder.read("a.mpas.received.txt")).endsWith("uno\n");

    folder.with("a.mpas", printing("one"));
    for (String name : List.of("a.mpas", "a.mpas.approved.txt")) {
      folder.with(name, folder.read(name).replace("\n", "\r\n"));
    }
    assertThat(folder.test()).isEqualTo(new HopResult(0, "2 passed\n", ""));
    assertThat(path).isDirectoryNotContaining("glob:**.received.txt");
  }

  @Test
  void approvingLosesNoOrphanAndNoSnapshotOfALaterVersion() {
    folder
        .with("a.mpas.approved.txt", "hop snapshot 2\n")
        .with("c.sim.approved.txt", "hop snapshot 1\n");
    HopResult result = folder.test("--approve");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("not 'hop snapshot 2'", "orphaned: c.sim.approved.txt");
    assertThat(folder.read("a.mpas.approved.txt")).isEqualTo("hop snapshot 2\n");
    assertThat(path.resolve("c.sim.approved.txt")).exists();
  }

  @Test
  void aReviewAsksForEach() {
    folder.with("c.sim.approved.txt", "hop snapshot 1\n");

    assertThat(review("what\n\nn\nY\nyes\n")).contains("1 approved, 1 new, 1 removed");
    assertThat(path.toFile().list())
        .containsOnly("a.mpas", "a.mpas.received.txt", "b.mpas", "b.mpas.approved.txt");
    assertThat(folder.test("--review").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "a a n y, '2 approved, 1 orphaned, 1 removed'",
    "y q y y, '1 approved, 1 new, 2 orphaned'",
    "y, '1 approved, 1 new, 2 orphaned'"
  })
  void allApprovesTheRestButRemovesNothingUnasked(String answers, String summary) {
    folder.with("c.approved.txt", "hop snapshot 1\n").with("d.approved.txt", "hop snapshot 1\n");
    assertThat(review(answers.replace(' ', '\n'))).contains(summary);
  }

  /** The screen of a review that leaves something to do. */
  private String review(String answers) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(screen, true, UTF_8);
    InputStream keys = new ByteArrayInputStream(answers.getBytes(UTF_8));
    assertThat(Hop.run(new Streams(keys, out, out, true), "test", "--review", path.toString()))
        .isEqualTo(1);
    return screen.toString(UTF_8);
  }

  @Test
  void theToolsAreNotProfiled() {
    assertThat(folder.test("--profile-tools").err()).contains("Unknown option: '--profile-tools'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--shw code | a.options: error: Unknown options: '--shw', 'code'",
        "--edited | a.options: error: --edited is not for a single test",
        "--header x | a.mpas: error: --header is for a C02 source",
        "--print n | a.mpas: error: --print is for a source that becomes 6502 code",
        "--cards none | none: error: cannot read it"
      })
  void badOptionsBreakTheirTestAloneAndCannotBeApproved(String options, String error) {
    HopResult result = folder.with("a.options", options).test("--approve");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains(error).endsWith("1 approved, 1 broken\n");
  }

  @Test
  void aFoldersOptionsGoForWhatTheySuitAndAProgramsOwnWin() {
    folder.with("defaults.options", "--header x --skip").with("b.options", "--skip=false");
    assertThat(folder.test("--approve").out()).endsWith("b.mpas\n1 approved, 1 skipped\n");
  }

  @Test
  void anotherMachineShowsWhatMovedAndSkipsWhatCannotRunThere() {
    folder
        .with("defaults.options", "--skip")
        .with("c.options", "--skip=false")
        .with("b.options", "--skip=false");
    folder.with("c.c02", "#include <system.h02>\nvoid main() { putchr('c'); }").test("--approve");

    assertThat(folder.test("--machine", "atari").out())
        .matches(
            " +bytes +now +cycles +now\n"
                + "c.c02( +[\\d,]+ +[\\d,]+ +[-+][\\d.]+%){2}\n"
                + "all .*\n\n"
                + "1 passed, 2 skipped\n");
    assertThat(hop("test", path.resolve("b.mpas"), "--stage0").out()).endsWith("\n1 passed\n");
  }

  @Test
  void aGreatChangeIsAFactorAndAFailedRunHasNoCyclesToCompare() {
    folder.with("b.mpas", "BEGIN WRITE(0, 1 / 0) END.").test("--approve");
    assertThat(folder.test("--machine", "osi").out())
        .containsPattern("(?m)^a.mpas .* x[\\d,]+$")
        .doesNotContain("b.mpas");
  }

  @Test
  void missingToolsEndTheRunAndAreNotApproved() {
    HopResult result = folder.test("--tools", path.resolve("none"), "--approve");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("micropascal.bin: error: cannot read it");
    assertThat(path.toFile().list()).containsOnly("a.mpas", "b.mpas");
  }

  @Test
  void theReportForCiHasEachVerdict() throws Exception {
    folder.test("--approve");
    folder
        .with("b.mpas", printing("<&>"))
        .with("c.options", "none.sim")
        .with("d.options", "a.mpas --skip");
    folder.test("--junit", path.resolve("report.xml"));

    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(path.resolve("report.xml").toFile());
    String query =
        "concat(//@tests, //@failures, //@errors, //@skipped, //*[@name='b.mpas']/failure)";
    assertThat(XPathFactory.newInstance().newXPath().evaluate(query, xml))
        .startsWith("4111--- ")
        .endsWith("+  <&>\n");
    assertThat(folder.test("--junit", path.resolve("a.mpas")).status()).isEqualTo(2);
  }
}
