package hopstrap.toolchain.c02;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Translators;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The branches that conditions become: on every pair of bytes, and over long bodies. */
class BranchTest {
  record Relation(String comparator, BiPredicate<Integer, Integer> holds) {}

  static Stream<Relation> relations() {
    return Stream.of(
        new Relation("=", Integer::equals),
        new Relation("<>", (b, c) -> !b.equals(c)),
        new Relation("<", (b, c) -> b < c),
        new Relation("<=", (b, c) -> b <= c),
        new Relation(">", (b, c) -> b > c),
        new Relation(">=", (b, c) -> b >= c));
  }

  /** Each bit of the digit comes from another way to branch: on false or true, plain or negated. */
  @ParameterizedTest
  @MethodSource("relations")
  void aRelationIsRightForAll65536Pairs(Relation relation) {
    String program =
        """
        alias char screen = $F001;
        char b, c, bits;
        main:
          do {
            do {
              bits = '0';
              if (b ~ c) bits = bits + 1;
              while (b ~ c) { bits = bits + 2; break; }
              if (!b ~ c) bits = bits + 4;
              while (!b ~ c) { bits = bits + 8; break; }
              screen = bits;
              c++;
            } while (c);
            b++;
          } while (b);
          return;
        """;
    String printed = Rig.run(Rig.agreed(Rig.source(program.replace("~", relation.comparator()))));
    StringBuilder expected = new StringBuilder();
    for (int pair = 0; pair < 65536; pair++) {
      expected.append((char) ('0' + (relation.holds().test(pair >> 8, pair & 0xFF) ? 3 : 12)));
    }
    assertThat(printed).isEqualTo(expected.toString());
  }

  /** An INC of a variable is three bytes, and 340 of them add $54. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (!n) {~} if (!n) {~} if (n > 0) {~}",
        "if (n) {~} else {~} if (n <= $54) {~} else {~}",
        "do {~} while (n <> $A8);",
        "do {~ if (n = $54) continue; break; ~} while (n > 1);",
        "while (n < $A8) {~}",
        "select (n) { case 1: ~ case 0: ~ ~ default: ~ }"
      })
  void aBodyMayHaveMoreThanAThousandBytes(String construct) {
    String text = "char n; main: " + construct.replace("~", "n++;\n".repeat(340)) + " show(n);";
    assertThat(Rig.run(Rig.agreed(Rig.source(text + " return;")))).isEqualTo("A8");
  }

  @Test
  void onlyAnIfAndADoBranchAcrossTheirBodies() {
    String text =
        "char n; main: while (n) {~} for (n = 0; n; n++) {~} select (n) { case 1: ~ default: ~ }";
    assertThat(
            Translators.SEED
                .build(Rig.source(text.replace("~", "n++;".repeat(50))), Rig.JOB.withStrict(true))
                .segments())
        .isNotEmpty();
  }
}
