package hopstrap.toolchain.c02;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.Disk;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.osi.Operator;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The compiler as a program on the OSI: its budgets and its dialogue. */
class SelfHostedCompilerTest {
  private static final Job JOB = Job.of(Target.OSI);
  private static final Source ITSELF =
      Sources.read(Checkout.ROOT.resolve("stage1-sources/c02/c02.parts"));

  /** Only its own lines are counted, though the cycles include the library's and the disk's. */
  @Test
  void itTranslatesItselfWithoutWarningsWithinItsBudgetOfCycles() {
    AtomicLong cycles = new AtomicLong();
    List<Diagnostic> warnings = new ArrayList<>();
    Source object =
        HOSTED.compile(ITSELF, JOB.onCycles(cycles::addAndGet).onWarning(warnings::add));
    assertThat(object.lines()).isEqualTo(SEED.compile(ITSELF, JOB).lines());
    assertThat(warnings).isEmpty();
    assertThat(cycles.get()).isBetween(1L, 200_000_000L);
  }

  /** Of the lines that give the program anything, so comments do not dilute the share. */
  @Test
  void atMostFifteenLinesInAHundredAreAssembly() {
    List<Origin> lines =
        SEED.compile(ITSELF, JOB).lines().stream().map(Line::origin).distinct().toList();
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

  private static byte[] packed(Disk disk, String... lines) {
    return PackedSource.pack(disk.size(), PackedSource.number(List.of(lines)));
  }
}
