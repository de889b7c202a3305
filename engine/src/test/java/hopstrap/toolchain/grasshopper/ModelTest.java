package hopstrap.toolchain.grasshopper;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.cpu.Registers;
import hopstrap.machine.Stop;
import hopstrap.machine.bare.BareMachine;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.grasshopper.Model.Range;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Translators;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Random programs, run and held against the {@link Model}. One that fails is shrunk. */
class ModelTest {
  private static final Job JOB = Job.of(Target.BARE);
  private static final int DOS = 0x2A51;
  private static final long MAX_CYCLES = 100_000_000;

  @Provide
  Arbitrary<Tree> programs() {
    return Trees.programs();
  }

  @Property(
      tries = 30,
      seed = "1981",
      shrinking = ShrinkingMode.FULL,
      edgeCases = EdgeCasesMode.NONE)
  void aProgramLeavesMemoryAndRegistersAsTheModelDoes(@ForAll("programs") Tree tree) {
    Source source = Translators.source("t.ghp", Model.DECLARATIONS + tree);
    Source object = HOSTED.compile(source, JOB);
    Model model = new Model(tree);
    BareMachine machine = loaded(SEED.assemble(object, JOB).image(), model);

    assertThat(machine.run(MAX_CYCLES)).isEqualTo(new Stop.Finished());
    model.run();

    assertThat(differences(machine, model)).as("the memory after%n%s", tree).isEmpty();
    Registers registers = machine.cpu().registers();
    assertThat(List.of(registers.x(), registers.y()))
        .as("X and Y after%n%s", tree)
        .containsExactly(model.x, model.y);
    assertThat(SEED.compile(source, JOB).lines()).isEqualTo(object.lines());
  }

  /** A machine that is in the model's first state. */
  private static BareMachine loaded(Segment image, Model model) {
    BareMachine machine = new BareMachine(new Dialogue());
    machine.load(image.address(), image.bytes());
    for (Range range : Model.GIVEN) {
      machine.load(range.first(), Arrays.copyOfRange(model.memory, range.first(), range.end()));
    }
    machine.start(image.address());
    machine.stopAt(DOS);
    machine.cpu().registers().setX(model.x);
    machine.cpu().registers().setY(model.y);
    return machine;
  }

  private static List<String> differences(BareMachine machine, Model model) {
    return Stream.concat(Model.GIVEN.stream(), Stream.of(Model.DECLARED))
        .flatMap(range -> IntStream.range(range.first(), range.end()).boxed())
        .filter(at -> (byte) machine.peek(at) != model.memory[at])
        .map(at -> "$%04X is $%02X, not $%02X".formatted(at, machine.peek(at), model.memory[at]))
        .toList();
  }
}
