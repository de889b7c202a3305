package hopstrap.toolchain.micropascal;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Board;
import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Units;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.osi.IntcodeDisks;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Translators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs that Bandy's thesis prints, on both machines. */
class ConformanceTest {
  /** Where the OSI's machine keeps its variables. */
  private static final Map<String, Integer> OSI_SYMBOLS =
      Translators.SEED
          .assemble(
              Checkout.source(Checkout.ROOT.resolve(Stage.APPROVED + "/osi/intcode.asm")),
              Job.of(Target.OSI))
          .symbols();

  private static Path file(String name) {
    return Checkout.conformance("micropascal/" + name);
  }

  @ParameterizedTest
  @CsvSource({"program-one, .mpas", "program-two, .mpas", "program-one, .intcode"})
  void aProgramOfChapterFivePrintsItsResults(String name, String ending) throws IOException {
    Source source = Checkout.source(file(name + ending));
    Source object = ending.equals(".mpas") ? Rig.compile(source) : source;
    assertThat(Rig.screen(object, Files.readString(file(name + ".input"))))
        .isEqualTo(Files.readString(file(name + ".expected")));
  }

  /** The first number is cell 0. */
  @ParameterizedTest
  @CsvSource({
    "arith, 0 2 0 6",
    "loadstore, 4 4",
    "logic, 0 0 0 1 0 1 0 1 0 0 1 0 0 1 0 0 1 1",
    "manip, 0 0 63 4 0 63 4 4 65 66 67 68 4",
    "pcall, 0 1 2 255",
    "trans, 0 2 1 51 63"
  })
  void aProgramOfAppendixCLeavesItsStack(String name, String stack) {
    Source object = Checkout.source(file(name + ".intcode"));
    List<Integer> cells = Stream.of(stack.split(" ")).map(Integer::valueOf).toList();
    assertThat(stackInJava(object)).isEqualTo(cells);
    assertThat(stackOnTheOsi(object)).isEqualTo(cells);
  }

  private static List<Integer> stackInJava(Source object) {
    Units units = new Units(new Dialogue(), Optional.empty(), Optional.empty());
    IntcodeMachine machine = new IntcodeMachine(Intcode.load(object).image().bytes(), 200, units);
    assertThat(machine.run(1000)).isEqualTo(new Stop.Finished());
    return machine.cells();
  }

  /** Boots a disk that runs the program, and reads the first pages of the stack from memory. */
  private static List<Integer> stackOnTheOsi(Source object) {
    Dialogue console = new Dialogue();
    console.type("\n");
    Run run =
        Target.OSI
            .platform()
            .boot(
                "test",
                new Setup(
                    console,
                    List.of(IntcodeDisks.booting(new OsiSystem(Stage.carried()), object)),
                    List.of(),
                    Optional.empty(),
                    OptionalInt.empty()));
    run.finish(100_000_000, () -> {});
    assertThat(console.screen()).contains("Done.");
    Board osi = (Board) run.machine();
    int low = osi.peek(OSI_SYMBOLS.get("LOWSIN")) << 8;
    int high = osi.peek(OSI_SYMBOLS.get("HIGHIN")) << 8;
    return IntStream.rangeClosed(0, osi.peek(OSI_SYMBOLS.get("TOPLO")))
        .mapToObj(cell -> osi.peek(high + cell) << 8 | osi.peek(low + cell))
        .toList();
  }
}
