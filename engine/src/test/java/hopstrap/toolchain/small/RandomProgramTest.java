package hopstrap.toolchain.small;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.atari.AtariOperator;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Damage;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** {@link Small} holds the two compilers' texts and errors against each other. */
class RandomProgramTest {
  private static final List<String> SOUND = Checkout.texts("tests/small/grammar", ".small");
  private static final List<String> STRAYS =
      List.of(
          ("var proc begin end if then elif else fi rep rif per return use open write readln dos"
                  + " ( ) [ ] ; , : . @ ' '' ''' = +c < // / 0 256 99999 o N \u00e9 \t \n")
              .split(" "));

  @Property(tries = 100, seed = "800", shrinking = ShrinkingMode.OFF)
  void bothCompilersGiveOneTextWhichDoesWhatTheManualSays(@ForAll long seed) {
    RandomProgram program = new RandomProgram(seed);
    String text = program.text();
    AtariOperator atari = new AtariOperator(Small.build(text), spent -> {});
    assertThat(atari.type("")).as(text).isEmpty();
    assertThat(atari.read("OUT")).as(text).isEqualTo(program.expectedFile());
  }

  @Property(tries = 600, seed = "6502", shrinking = ShrinkingMode.OFF)
  void aDamagedProgramGetsOneVerdictFromBoth(@ForAll long seed) {
    Random random = new Random(seed);
    String sound = SOUND.get(random.nextInt(SOUND.size()));
    String text = Damage.to(sound, STRAYS, random);
    String outcome = Small.outcome(text);
    if (outcome.endsWith("\nLAST\n")) {
      assertThat(Small.build(text).entry()).isEqualTo(0x2000);
    } else {
      assertThat(outcome).as(text).matches("t\\.small:\\d+:\\d+: error: .+\n.*\n\\s*\\^\n");
    }
  }
}
