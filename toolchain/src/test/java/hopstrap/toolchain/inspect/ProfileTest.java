package hopstrap.toolchain.inspect;

import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.Translators.SEED;
import static hopstrap.toolchain.testing.Translators.source;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Computer;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
  private static final Path HANOI = Checkout.ROOT.resolve("examples/hanoi.ghp");

  private static final String NESTED =
      """
             *= $400
             LDX #2
      AGAIN  JSR OUTER
             DEX
             BNE AGAIN
             BRK
      OUTER  JSR INNER
             RTS
      INNER  INC COUNT
             RTS
      COUNT  .BYTE 0
      """;

  @TempDir Path folder;

  private String observe(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("x.asm"), text);
    HopResult result = hop("run", file, "--stage0", "--machine=bare", options[0], options[1]);
    return result.err().replace(file.toString(), "x.asm");
  }

  /** The own cycles, the cycles with callees, and the calls of a routine. */
  private static List<Long> figures(String report, String routine) {
    String row = report.lines().filter(l -> l.endsWith("  " + routine)).findFirst().orElseThrow();
    String[] words = row.replace(",", "").strip().split(" +");
    return List.of(Long.valueOf(words[0]), Long.valueOf(words[2]), Long.valueOf(words[4]));
  }

  @Test
  void aRoutineHasItsOwnCyclesAndThoseOfItsCallees() throws IOException {
    String report = observe(NESTED, "--profile", "--stats");

    assertThat(figures(report, "INNER")).containsExactly(24L, 24L, 2L);
    assertThat(figures(report, "OUTER")).containsExactly(24L, 48L, 2L);
    Snapshots.verify("profile", report);
  }

  @Test
  void theTraceShowsLinesNamesAndRegisters() throws IOException {
    Snapshots.verify("trace", observe(NESTED, "--trace", "--stats"));
  }

  @Test
  void theTraceOfADiskNamesTheDosOnceItIsLoaded() {
    Path disk = folder.resolve("hanoi.os8");
    hop("build", HANOI, "--stage0", "-o", disk);

    assertThat(hop("run", disk, "--trace").err().lines().filter("DOXQT:"::equals)).isNotEmpty();
  }

  @Test
  void aRecursiveCallCountsOnce() throws IOException {
    String text = " *=$400\n LDX #3\n JSR DOWN\n BRK\nDOWN DEX\n BEQ OUT\n JSR DOWN\nOUT RTS\n";

    assertThat(figures(observe(text, "--profile", "--stats"), "DOWN"))
        .containsExactly(43L, 43L, 3L);
  }

  @Test
  void aRoutineThatDropsItsReturnEndsWithItsCaller() throws IOException {
    String text = " *=$400\n JSR ONE\n NOP\n BRK\nONE JSR TWO\n NOP\nTWO PLA\n PLA\n RTS\n";
    String report = observe(text, "--profile", "--stats");

    assertThat(figures(report, "TWO")).containsExactly(14L, 14L, 1L);
    assertThat(figures(report, "ONE")).containsExactly(6L, 20L, 1L);
  }

  @Test
  void aRunThatIsCutShortHasAProfileToo() throws IOException {
    String report = observe(" *=$400\nLOOP JSR LOOP\n", "--profile", "--max-cycles=6000");

    assertThat(report).startsWith("x.asm: stopped after 6000 cycles");
    assertThat(figures(report, "LOOP")).containsExactly(5994L, 5994L, 1000L);
  }

  @Test
  void watchingChangesNeitherTheOutputNorTheCycles() {
    HopResult plain = hop("run", HANOI, "--stage0", "--stats");
    HopResult watched = hop("run", HANOI, "--stage0", "--stats", "--profile", "--trace");

    assertThat(watched.out()).isEqualTo(plain.out());
    assertThat(watched.err()).endsWith(plain.err());
    assertThat(figures(watched.err(), "TOWER").get(2)).isEqualTo(15);
    assertThat(figures(watched.err(), "OUTSTR").get(2)).isEqualTo(21);
  }

  @Test
  void aToolIsProfiledUnderItsOwnNames() {
    HopResult result = hop("compile", HANOI, "--profile-tools");

    assertThat(result.out()).isEqualTo(hop("compile", HANOI, "--stage0").out());
    assertThat(figures(result.err(), "ADVANC").get(2)).isPositive();
    assertThat(hop("compile", HANOI, "--profile-tools", "--stage0").status()).isEqualTo(2);
  }

  @Test
  void theCyclesOfTheRowsAddUpToThoseOfTheRun() {
    Program program = SEED.build(source("x.asm", NESTED), Job.of(Target.BARE).withListing(true));
    Run run = Target.BARE.launch("x", program, Setup.of(new Dialogue()));
    CycleCounts counts = new CycleCounts();
    run.through(new Stepper((Computer) run.machine(), counts)).finish(1000, () -> {});

    assertThat(program.rows().stream().map(row -> counts.in(row.code())))
        .containsExactly(0L, 2L, 12L, 4L, 5L, 0L, 12L, 12L, 12L, 12L, 0L);
    assertThat(counts.total()).isEqualTo(run.cycles());
    assertThat(counts.at(0x402)).isEqualTo(12);
  }
}
