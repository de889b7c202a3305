package hopstrap.toolchain.c02;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hopstrap.disk.Disk;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.osi.Operator;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.TestHost;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The compiler as a program on the OSI: its budgets and its dialogue. */
class SelfHostedCompilerTest {
  private static final Job JOB = Job.of(Target.OSI);
  private static final long CYCLES_A_MINUTE = 60_000_000;
  private static final Source ITSELF =
      Checkout.source(Checkout.ROOT.resolve("stage1-sources/c02/c02.parts"));

  /** Only its own lines are counted, though the cycles include the library's and the disk's. */
  @Test
  void itTranslatesItselfWithoutWarningsWithinItsBudgetOfCycles() {
    AtomicLong cycles = new AtomicLong();
    List<Diagnostic> warnings = new ArrayList<>();
    HOSTED.compile(ITSELF, JOB.onCycles(cycles::addAndGet).onWarning(warnings::add));
    assertThat(warnings).isEmpty();
    assertThat(cycles.get()).isBetween(1L, 200_000_000L);
    assertThat(ITSELF.lines().size() * CYCLES_A_MINUTE / cycles.get())
        .as("lines a minute")
        .isGreaterThanOrEqualTo(1500);
  }

  @Test
  void itAgreesWithTheSeedOnTheCompilerThatTheSeedBuilds() {
    Catalog.Entry oldest = Checkout.builtBySeed(Target.OSI, "c02");
    Source source = Checkout.source(Checkout.SOURCES.resolve(oldest.source()));
    Job job =
        JOB.withLibrary(Library.in(TestHost.FILES, Checkout.SOURCES.resolve(oldest.library())));
    assertThat(HOSTED.compile(source, job).lines()).isEqualTo(SEED.compile(source, job).lines());
  }

  @Test
  void theLastLinesOfALongProgramCostNoMoreThanTheFirst() {
    long middle = cycles(1100);
    assertThat(cycles(2000) - middle).isCloseTo(middle - cycles(200), withinPercentage(10));
  }

  /** Of the lines that give the program anything, so comments do not dilute the share. */
  @Test
  void atMostFifteenLinesInAHundredAreAssembly() {
    List<Origin> lines =
        HOSTED.compile(ITSELF, JOB).lines().stream().map(Line::origin).distinct().toList();
    long assembly = lines.stream().filter(line -> line.file().endsWith(".a02")).count();
    assertThat(assembly).isBetween(1L, lines.size() * 15L / 100);
  }

  @Test
  void aUserNamesItsFilesAtThePromptAndStartsAgainAfterAnError() {
    OsiSystem system = new OsiSystem(Stage.carried());
    Disk disk = system.systemDisk();
    Volume volume = new Volume(disk);
    volume.write("C02", system.programFile("C02", Stage.carried().program(Target.OSI, "c02")));
    volume.write("BAD", packed(disk, "char b;", "#include \"part.c02\""));
    volume.write("GOOD", packed(disk, "char b, c;", "#include \"part.c02\""));
    volume.write("INNER", packed(disk, "", "b = c;"));

    String screen =
        new Operator(system, List.of(disk), cycles -> {})
            .type("XQT C02\nBAD\nOUT\nINNER\nXQT C02\nGOOD\nOUT\nINNER\n");

    assertThat(screen)
        .containsSubsequence(
            "Source file? ", "Output file? ", "INNER:2:5: error: 'C' is not declared", "Done.")
        .endsWith("A*");
    assertThat(PackedSource.unpack(volume.read("OUT")))
        .map(PackedSource.Line::text)
        .containsSequence(";2: b = c;", "  LDA C", "  STA B");
    assertThat(volume.check()).isEmpty();
  }

  @Test
  void aSecondStartWithoutLoadingKeepsNothingOfTheFirst() {
    OsiSystem system = new OsiSystem(Stage.carried());
    Disk disk = system.systemDisk();
    Volume volume = new Volume(disk);
    volume.write("C02", system.programFile("C02", Stage.carried().program(Target.OSI, "c02")));
    volume.write(
        "BOTH",
        packed(
            disk,
            "struct s { char m; }; char b; zeropage char z; b = z; say: say(\"Text\");",
            "#pragma vartable",
            "#pragma ascii invert",
            "#pragma padding 3",
            "#pragma rambase $2000"));

    new Operator(system, List.of(disk), cycles -> {})
        .type("XQT C02\nBOTH\nFIRST\nGO 3A80\nBOTH\nSECOND\n");

    assertThat(PackedSource.unpack(volume.read("SECOND")))
        .isEqualTo(PackedSource.unpack(volume.read("FIRST")))
        .map(PackedSource.Line::text)
        .contains("  DC \"Text\",$00");
  }

  /** The cost of a program of so many lines, with three new names in every ten. */
  private static long cycles(int lines) {
    String ten =
        """
        char v@, w@;
        // Adds up a part of the array.
        char f@(v@) {
          w@ = 0;
          for (b = 0; b < v@; b++) {
            if (r[b] > 9 and b <> 3) w@ = w@ + r[b];
            else r[b] = f@(b + 1);
          }
          return w@;
        }
        """;
    String text =
        IntStream.range(0, lines / 10)
            .mapToObj(i -> ten.replace("@", String.valueOf(i)))
            .collect(joining("", "char b, r[15];", ""));
    AtomicLong cycles = new AtomicLong();
    HOSTED.compile(Rig.source(text), JOB.onCycles(cycles::addAndGet));
    return cycles.get();
  }

  private static byte[] packed(Disk disk, String... lines) {
    return PackedSource.pack(disk.size(), PackedSource.number(List.of(lines)));
  }
}
