package hopstrap.toolchain.grasshopper;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.disk.Disk;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Sectors;
import hopstrap.disk.Volume;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.osi.Operator;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Translators;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The compiler as a program on the OSI: its budgets, its files and its dialogue. */
class SelfHostedCompilerTest {
  private static final Job JOB = Job.of(Target.OSI);
  private static final Source ITSELF =
      Checkout.source(Checkout.ROOT.resolve("stage1-sources/grasshopper/grasshopper.parts"));
  private static final Source SMALL =
      Translators.source(
          "t.ghp", "program $4000; byte B;\nbegin\n" + "inc B;\n".repeat(900) + "end");

  private final OsiSystem system = new OsiSystem(Stage.carried());
  private final Disk disk = system.systemDisk();
  private final Volume volume = new Volume(disk);

  @Test
  void itTranslatesItselfWithin120MillionCycles() {
    AtomicLong cycles = new AtomicLong();
    HOSTED.compile(ITSELF, JOB.onCycles(cycles::addAndGet));
    assertThat(cycles.get()).isBetween(1L, 120_000_000L);
  }

  @Test
  void itAgreesWithTheSeedOnTheCompilerThatTheSeedBuilds() {
    Source oldest =
        Checkout.source(
            Checkout.SOURCES.resolve(Checkout.builtBySeed(Target.OSI, "grasshopper").source()));
    assertThat(HOSTED.compile(oldest, JOB).lines()).isEqualTo(SEED.compile(oldest, JOB).lines());
  }

  @Test
  void eachLineOfTheObjectCarriesTheNumberOfItsSourceLine() {
    Source source =
        Checkout.source(Checkout.ROOT.resolve("tests/grasshopper/code/spelling-and-layout.ghp"));
    assertThat(HOSTED.compile(source, JOB).lines())
        .isEqualTo(SEED.compile(source, JOB).lines())
        .map(line -> line.origin().number())
        .containsExactly(2, 2, 2, 3, 4, 5, 5, 6, 8, 10, 11, 13, 13);
  }

  @Test
  void itsCodeEndsBelowItsTables() {
    assertThat(Stage.carried().program(Target.OSI, "grasshopper").image().end())
        .isLessThanOrEqualTo(0x7000);
  }

  @Test
  void atMostThreeLinesInAHundredAreInserts() {
    long inserted =
        Pattern.compile("\"[^\"]*\"|![^!]*!|\\[[^]]*]")
            .matcher(ITSELF.text())
            .results()
            .filter(match -> match.group().startsWith("["))
            .mapToLong(insert -> insert.group().lines().count())
            .sum();
    assertThat(inserted).isBetween(1L, ITSELF.lines().size() * 3L / 100);
  }

  @Test
  void aUserNamesItsFilesAtThePrompt() {
    volume.write("COUNT", packed(SMALL));
    volume.reserve("OUT", 5);
    assertThat(session("XQT GHP\ncoux\bnt\nOUT\n"))
        .contains("Source file? ", "Object file? OUT\n", "Done. Tracks written: 3\n")
        .endsWith("A*");
    assertThat(object("OUT")).isEqualTo(SEED.compile(SMALL, JOB).texts());
    assertThat(volume.check()).isEmpty();
  }

  @Test
  void itStartsAgainAfterAnError() {
    volume.write("BAD", packed(Translators.source("t.ghp", "program $4000; begin\nloop L; end")));
    volume.write("GOOD", packed(SMALL));
    volume.reserve("OUT", 5);
    assertThat(session("XQT GHP\nBAD\nOUT\nGO 4000\nGOOD\nOUT\n"))
        .containsSubsequence("BAD:2:6: error: 'L' is not declared", "Done.");
    assertThat(object("OUT")).isEqualTo(SEED.compile(SMALL, JOB).texts());
  }

  /** The real editor saves 11 pages to a track. */
  @Test
  void itReadsASourceWithShorterTracks() {
    byte[] file = packed(SMALL);
    int track = 11 * 256;
    int tracks = (file.length + track - 1) / track;
    file[4] = (byte) tracks;
    volume.reserve("SHORT", tracks);
    for (int i = 0; i < tracks; i++) {
      byte[] sector = Arrays.copyOfRange(file, i * track, (i + 1) * track);
      Sectors.writeTrack(disk, volume.entry("SHORT").firstTrack() + i, List.of(sector));
    }
    volume.reserve("OUT", 5);
    assertThat(session("XQT GHP\nSHORT\nOUT\n")).contains("Done.");
    assertThat(object("OUT")).isEqualTo(SEED.compile(SMALL, JOB).texts());
  }

  @Test
  void itSparesItsSourceAndItsNeighbours() {
    volume.write("COUNT", packed(SMALL));
    volume.reserve("TINY", 1);
    volume.write("NEXT", packed(SMALL));
    assertThat(session("XQT GHP\nCOUNT\nCOUNT\nGO 4000\nCOUNT\nTINY\nGO 4000\nNONE\n"))
        .containsSubsequence("would overwrite the source", "ERR #D", "ERR #C")
        .doesNotContain("Done.");
    assertThat(object("COUNT")).isEqualTo(SMALL.texts()).isEqualTo(object("NEXT"));
  }

  @Test
  void itReadsAndWritesFilesLongerThan64K() {
    String line = "[; " + "0123456789".repeat(7) + "]\n";
    Source source =
        Translators.source("t.ghp", "program $4000; begin\n" + line.repeat(1000) + "end");
    assertThat(HOSTED.compile(source, JOB).lines()).isEqualTo(SEED.compile(source, JOB).lines());
  }

  @Test
  void aProgramTooLargeForTheDiskIsRefused() {
    String line = "[; " + "0123456789".repeat(7) + "]\n";
    for (int lines : List.of(1500, 3000)) {
      String text = "program $4000; begin\n" + line.repeat(lines) + "end";
      assertThatThrownBy(() -> HOSTED.compile(Translators.source("t.ghp", text), JOB))
          .hasMessageMatching("t.ghp: error: it .* fit on (one|an) OSI disk.*");
    }
  }

  private byte[] packed(Source source) {
    return PackedSource.pack(disk.size(), PackedSource.number(source.texts()));
  }

  private String session(String keys) {
    volume.write(
        "GHP", system.programFile("GHP", Stage.carried().program(Target.OSI, "grasshopper")));
    return new Operator(system, List.of(disk), cycles -> {}).type(keys);
  }

  private List<String> object(String name) {
    return PackedSource.unpack(volume.read(name)).stream().map(PackedSource.Line::text).toList();
  }
}
