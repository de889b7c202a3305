package hopstrap.toolchain.c02;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Random programs, run and held against their meaning in Java. One that fails is shrunk. */
@PropertyDefaults(shrinking = ShrinkingMode.FULL, edgeCases = EdgeCasesMode.NONE)
class RandomProgramTest {
  private static final Pattern PIECE = Pattern.compile("\\w+\\s*|\\S\\s*");
  private static final List<String> STRAYS =
      List.of(
          ("A X Y r v0 K mix new 300 \"s\" ' & * . @ ? < > # , ; : ( ) [ ] { } = - ++ / \\ char"
                  + " void const alias zeropage enum else case default return goto inline pop")
              .split(" "));

  @Provide
  Arbitrary<RandomProgram> subset() {
    return RandomProgram.ofTheSubset();
  }

  @Provide
  Arbitrary<RandomProgram> later() {
    return RandomProgram.ofTheLaterLanguage();
  }

  @Property(tries = 30, seed = "2018")
  void bothCompilersGiveTheSameTextAndItComputesWhatTheModelDoes(
      @ForAll("subset") RandomProgram program) {
    assertThat(Rig.run(Rig.agreed(Rig.source(program.toString())))).isEqualTo(program.printed());
  }

  @Property(tries = 30, seed = "2019")
  void registersAndComputedSubscriptsKeepTheirValues(@ForAll("later") RandomProgram program) {
    assertThat(Rig.run(HOSTED.compile(Rig.source(program.toString()), Rig.JOB)))
        .isEqualTo(program.printed());
  }

  /** Damage can make a program of the later language, on which the two rightly part. */
  @Property(tries = 80, seed = "6502")
  void bothCompilersSayTheSameOfADamagedProgram(
      @ForAll("subset") RandomProgram program, @ForAll long seed) {
    Source source = Rig.source(damaged(program.toString(), new Random(seed)));
    String fromSeed = Rig.verdict(SEED, source, Rig.JOB);
    String hosted = Rig.verdict(HOSTED, source, Rig.JOB);
    assertThat(hosted).containsPattern("^t\\.c02:\\d+:\\d+: error: |\nL_END\n");
    if (!fromSeed.contains(Rig.LATER)) {
      assertThat(hosted).as(source.text()).isEqualTo(fromSeed);
    }
  }

  /** Drops, replaces or adds one of the first tokens. */
  private static String damaged(String text, Random random) {
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(text).results().map(MatchResult::group).toList());
    int at = random.nextInt(Math.min(pieces.size(), 250));
    String stray = STRAYS.get(random.nextInt(STRAYS.size())) + " ";
    switch (random.nextInt(3)) {
      case 0 -> pieces.remove(at);
      case 1 -> pieces.set(at, stray);
      default -> pieces.add(at, stray);
    }
    return String.join("", pieces);
  }
}
