package hopstrap.toolchain.ecom;

import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Damage;
import hopstrap.toolchain.testing.Translators;
import hopstrap.toolchain.testing.Verdicts;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomProgramTest {
  private static final List<String> SOUND = Checkout.texts("tests/ecom/grammar", ".ecom");
  private static final List<String> STRAYS =
      List.of(
          ("var proc forward begin end if then elif else fi and or do od per exit inc asl a x y"
                  + " write ( ) [ ] ; , : . ? $ @ # ' '' ''' -> +c < // 0 256 99999 b \u00e9 \t \n")
              .split(" "));

  @Property(tries = 100, seed = "800", shrinking = ShrinkingMode.OFF)
  void aProgramPrintsWhatTheEvaluatorSays(@ForAll long seed) {
    RandomProgram program = new RandomProgram(seed);
    String text = program.text();
    assertThat(Ecom.run(text)).as(text).isEqualTo(program.expectedOutput());
  }

  /** A crash or a hang would be a failure of another form. */
  @Property(tries = 600, seed = "6502", shrinking = ShrinkingMode.OFF)
  void aDamagedProgramGetsAnErrorOrAssembles(@ForAll long seed) {
    Random random = new Random(seed);
    String sound = SOUND.get(random.nextInt(SOUND.size()));
    String text = Damage.to(sound, STRAYS, random);
    String outcome = Verdicts.withoutWarnings(Ecom.outcome(text));
    if (outcome.startsWith("  PROCESSOR")) {
      assertThat(SEED.assemble(Translators.source("t.asm", outcome), Ecom.JOB).entry())
          .isEqualTo(0x2000);
    } else {
      assertThat(outcome).as(text).matches("t\\.ecom:\\d+:\\d+: error: .+\n.*\n\\s*\\^\n");
    }
  }
}
