package hopstrap.toolchain.micropascal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Stop;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Interpretation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomProgramTest {
  private static final Pattern PIECE = Pattern.compile("\\w+\\s*|\\S\\s*");
  private static final List<String> STRAYS =
      List.of(
          ("s3 a0 v1 Show NotZero nothing 0 300 'ab' 'c' ' { ( ) [ ] , ; : := .. . - < ? BEGIN END"
                  + " ELSE OF VAR CONST LABEL FUNCTION FORWARD STRING ARRAY GOTO READ LENGTH MOD")
              .split(" "));

  /** Every instruction that needs no operand in the code, but for those that read or stop. */
  private static final List<String> PLAIN =
      List.of(
          ("044 045 046 050 051 060 061 062 063 064 065 066 067 070 071 100 101 102 103 104 105"
                  + " 106 107 110 111 112 113 120 122 124 143")
              .split(" "));

  @Property(tries = 30, seed = "1977", shrinking = ShrinkingMode.OFF)
  void bothCompilersAndBothMachinesAgreeWithTheEvaluator(@ForAll long seed) {
    RandomProgram program = new RandomProgram(seed);
    assertThat(Rig.screen(Rig.compile(Rig.source(program.text())), ""))
        .as(program.text())
        .isEqualTo(program.printed());
  }

  @Property(tries = 120, seed = "2100", shrinking = ShrinkingMode.OFF)
  void bothCompilersSayTheSameOfADamagedProgram(@ForAll long seed) {
    Random random = new Random(seed);
    String text = new RandomProgram(seed).text();
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(text).results().map(MatchResult::group).toList());
    int at = random.nextInt(Math.min(pieces.size(), 700));
    String stray = STRAYS.get(random.nextInt(STRAYS.size())) + " ";
    pieces.set(at, List.of("", stray, stray + pieces.get(at)).get(random.nextInt(3)));
    assertThat(Rig.verdict(String.join("", pieces)))
        .containsPattern("^t\\.mpas:\\d+:\\d+: error: |143 000\n$");
  }

  /** Code that no compiler would make ends alike too, as a rule with a fault. */
  @Property(tries = 80, seed = "143", shrinking = ShrinkingMode.OFF)
  void bothMachinesDoTheSameWithAnyCode(@ForAll long seed) {
    Random random = new Random(seed);
    String code = Stream.generate(() -> instruction(random)).limit(40).collect(joining(" "));
    Interpretation run = Rig.sized(Rig.intcode("040 372 " + code + " 144"), 1000, 300);
    Stop stop = run.on(Target.INTCODE, new Dialogue(), 5000).stop();
    Assume.that(!(stop instanceof Stop.CycleLimit));
    assertThat(Rig.run(run, "").summary()).isPresent();
  }

  /** One instruction, or a few that make or write a value. */
  private static String instruction(Random random) {
    int small = random.nextInt(random.nextBoolean() ? 3 : 256);
    return switch (random.nextInt(14)) {
      case 0, 1 -> "041 %o".formatted(small);
      case 2 -> "041 %o 060".formatted(small);
      case 3 -> "043 003 %o 000 %o".formatted(random.nextInt(3), small);
      case 4 -> "%o 000 %o".formatted(random.nextInt(040), small);
      case 5 -> "%s 000 %o".formatted(any(random, List.of("140", "141", "221", "220")), small / 3);
      case 6 -> "020 000 000 041 000 000 000 000 122";
      default -> any(random, PLAIN);
    };
  }

  private static String any(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
