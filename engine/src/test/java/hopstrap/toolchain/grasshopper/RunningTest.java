package hopstrap.toolchain.grasshopper;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Stop;
import hopstrap.machine.bare.BareMachine;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Translators;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiled statements, run on every pair of bytes. */
class RunningTest {
  private static final String BOTH = "hopstrap.toolchain.testing.Translators#both";

  private static final Map<String, BiPredicate<Integer, Integer>> RELATIONS =
      Map.of(
          "=", Integer::equals,
          "/=", (l, r) -> !l.equals(r),
          "<", (l, r) -> l < r,
          "<=", (l, r) -> l <= r,
          ">", (l, r) -> l > r,
          ">=", (l, r) -> l >= r);

  private static final Map<String, IntBinaryOperator> OPERATORS =
      Map.of(
          "+", (l, r) -> l + r,
          "-", (l, r) -> l - r,
          "and", (l, r) -> l & r,
          "or", (l, r) -> l | r,
          "exor", (l, r) -> l ^ r);

  /** A way to bring the bytes L and R into two terms. */
  private record Operands(String setup, String left, String right) {}

  private static final List<Operands> ORDERS =
      List.of(
          new Operands("", "L", "R"),
          new Operands("L -> A;", "A", "R"),
          new Operands("R -> A;", "L", "A"),
          new Operands("L -> X;", "X", "R"),
          new Operands("R -> X;", "L", "X"),
          new Operands("L -> Y;", "Y", "R"),
          new Operands("R -> Y;", "L", "Y"),
          new Operands("L -> X; $1 -> Y;", "X", "PAIR,Y"),
          new Operands("R -> Y; $0 -> X;", "PAIR,X", "Y"));

  static Stream<Arguments> relations() {
    return withEachCompiler(RELATIONS.keySet().stream());
  }

  static Stream<Arguments> operators() {
    return withEachCompiler(OPERATORS.keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("relations")
  void aRelationIsRightForAllPairsOfBytesInEachOrder(Tools tools, String relation) {
    for (Operands terms : ORDERS) {
      String test = terms.left() + " " + relation + " " + terms.right();
      assertForAllPairs(
          tools,
          terms.setup() + " if " + test + " then $1 -> RESULT else $0 -> RESULT endif",
          (l, r) -> RELATIONS.get(relation).test(l, r) ? 1 : 0);
    }
  }

  @ParameterizedTest
  @MethodSource("operators")
  void anOperatorIsRightForAllPairsOfBytesInEachOrder(Tools tools, String operator) {
    for (Operands terms : ORDERS) {
      assertForAllPairs(
          tools,
          terms.setup() + terms.left() + " " + operator + " " + terms.right() + " -> RESULT",
          OPERATORS.get(operator));
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void conditionsSeeTheFlagsOfAComparison(Tools tools) {
    for (Operands terms : ORDERS) {
      assertForAllPairs(
          tools,
          (terms.setup() + terms.left() + " : " + terms.right())
              + "; if EQUAL then $1 -> A orif LESS then $2 -> A else $3 -> A endif A -> RESULT",
          (l, r) -> l == r ? 1 : l < r ? 2 : 3);
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aCaseTakesItsFirstMatch(Tools tools) {
    assertForAllPairs(
        tools,
        "case L of $0: $1 -> A of $7, R, $9: $2 -> A of $9, $A: $3 -> A other $4 -> A endcase"
            + " A -> RESULT",
        (l, r) -> l == 0 ? 1 : l == 7 || l == r || l == 9 ? 2 : l == 10 ? 3 : 4);
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aListMayBeLongerThanABranchCanReach(Tools tools) {
    assertForAllPairs(
        tools,
        "L -> X; if L > R then " + "inc X; ".repeat(130) + "endif X -> RESULT",
        (l, r) -> l > r ? l + 130 : l);
  }

  private static Stream<Arguments> withEachCompiler(Stream<String> cases) {
    return cases.sorted().flatMap(c -> Translators.both().stream().map(t -> Arguments.of(t, c)));
  }

  /** Runs statements that set RESULT from L and R, once for each of the 65,536 pairs. */
  private static void assertForAllPairs(Tools tools, String statements, IntBinaryOperator model) {
    String opening =
        "program $4000; byte L at $10, R at $11, RESULT at $12; array PAIR at $10;"
            + " condition EQUAL = $1, LESS /= $0; begin\n";
    Segment image = build(tools, opening + statements + "\nend").image();
    BareMachine machine = new BareMachine(new Dialogue());
    machine.load(image.address(), image.bytes());
    machine.stopAt(0x2A51);
    byte[] expected = new byte[0x10000];
    byte[] found = new byte[0x10000];
    for (int pair = 0; pair < found.length; pair++) {
      expected[pair] = (byte) model.applyAsInt(pair >> 8, pair & 0xFF);
      machine.load(0x10, new byte[] {(byte) (pair >> 8), (byte) pair, (byte) ~expected[pair]});
      machine.start(image.address());
      boolean finished = machine.run(machine.cycles() + 1000) instanceof Stop.Finished;
      found[pair] = (byte) (finished ? machine.peek(0x12) : ~expected[pair]);
    }
    assertThat(found).as(statements).isEqualTo(expected);
  }

  private static Program build(Tools tools, String text) {
    return tools.build(Translators.source("t.ghp", text), Job.of(Target.BARE));
  }
}
