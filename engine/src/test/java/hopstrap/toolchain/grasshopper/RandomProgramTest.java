package hopstrap.toolchain.grasshopper;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Translators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomProgramTest {
  private static final Job JOB = Job.of(Target.OSI);

  @Property(tries = 60, seed = "1981", shrinking = ShrinkingMode.OFF)
  void bothCompilersGiveTheSameLinesAndTheyAssemble(@ForAll long seed) {
    Source source = Translators.source("t.ghp", new RandomProgram(seed).text());
    Source object = SEED.compile(source, JOB);
    assertThat(HOSTED.compile(source, JOB).lines()).as(source.text()).isEqualTo(object.lines());
    assertThat(SEED.assemble(object, JOB).entry()).isEqualTo(0x4000);
  }

  @Property(tries = 150, seed = "6502", shrinking = ShrinkingMode.OFF)
  void bothCompilersSayTheSameOfADamagedProgram(@ForAll long seed) {
    RandomProgram program = new RandomProgram(seed);
    program.mutate();
    assertThat(Translators.agreedOutcome(Translators.source("t.ghp", program.text()), JOB))
        .containsPattern("t\\.ghp:\\d+:\\d+: error: |\\.END\n");
  }
}
