package hopstrap.toolchain.micropascal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Interpretation;
import hopstrap.toolchain.testing.Translators;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** Each limit of Micro-Pascal in docs/limits.md, and one past it. */
class LimitTest {
  private static final String NOTHING = " BEGIN END.";
  private static final int ALL = IntcodeMachine.CAPACITY;

  @Test
  void tokens() {
    limit(32, n -> "VAR " + "v".repeat(n) + " : BYTE;" + NOTHING, "at most 32 characters");
    limit(32_767, n -> "CONST c = " + n + ";" + NOTHING, "a number is at most 32767");
    limit(255, n -> "BEGIN WRITE(0, '" + "s".repeat(n) + "') END.", "at most 255 characters");
    limit(255, n -> "VAR s : STRING[" + n + "];" + NOTHING, "from 1 to 255 characters");
    limit(255, n -> "BEGIN CASE 0 OF " + n + " : END END.", "from 0 to 255");
  }

  @Test
  void lines() {
    limit(32_767, n -> "\n".repeat(n - 1) + NOTHING, "at most 32767 lines");
    limit(32_766, n -> StringUtils.leftPad(NOTHING, n), "at most 32766 characters");
  }

  @Test
  void nesting() {
    limit(200, n -> "BEGIN ".repeat(n) + "END ".repeat(n) + ".", "nest at most 200 deep");
    limit(15, n -> procedures(n, "WRITE(0, 'x')"), "nest at most 15 deep");
    assertThat(screen(procedures(15, "WRITE(0, 'x')"))).isEqualTo("x");
  }

  /**
   * Calls take the most of the self-hosted compiler's stack. A statement and a number count too.
   */
  @Test
  void theDeepestExpressionInTheDeepestProcedure() {
    String function = "FUNCTION f(n : BYTE) : BYTE; BEGIN f := n END; ";
    IntFunction<String> program =
        n -> function + procedures(15, "WRITE(0, " + "f(".repeat(n) + 65 + ")".repeat(n + 1));
    limit(198, program, "nest at most 200 deep");
    assertThat(screen(program.apply(198))).isEqualTo("A");
  }

  @Test
  void theSymbolTable() {
    limit(435, n -> each(n, i -> "VAR v" + i + " : BYTE;\n") + NOTHING, "no room for more symbols");
    String longNames = each(118, i -> "VAR v%031d : BYTE;\n".formatted(i));
    limit(
        1308,
        n -> longNames + "VAR " + "w".repeat((n - 118 * 11) * 3 - 1) + " : BYTE;" + NOTHING,
        "no room for more names");
    String cube = "VAR v%03d : ARRAY [1..1, 0..0, 2..2] OF BYTE;\n";
    limit(1308 / 7, n -> each(n, cube::formatted) + NOTHING, "no room for more names");
  }

  @Test
  void aRoutinesNamesAreForgottenAfterIt() {
    String locals = each(200, i -> "VAR v" + i + " : BYTE;\n");
    assertThat(Rig.verdict(each(5, i -> "PROCEDURE p" + i + ";" + locals + "BEGIN END;") + NOTHING))
        .endsWith("143 000\n");
  }

  @Test
  void theFrame() {
    limit(29_999, n -> "VAR a : ARRAY [1.." + n + "] OF BYTE;" + NOTHING, "30000 cells");
    limit(14_999, n -> "VAR a : ARRAY [1.." + n + "] OF INTEGER;" + NOTHING, "30000 cells");
    assertThat(Rig.verdict("VAR a : ARRAY [-MAXINT..MAXINT] OF BYTE;")).contains("30000 cells");
  }

  /** Each {@code WRITELN(0)} takes three bytes, and each {@code HALT} and the end one. */
  @Test
  void theCode() {
    IntFunction<String> program =
        n -> "BEGIN " + "WRITELN(0);\n".repeat(10_600) + "HALT;".repeat(n - 31_801) + "END.";
    limit(ALL, program, "at most 32000 bytes of code");
    Source object = Translators.source("t.intcode", Rig.verdict(program.apply(ALL)));
    assertThat(Intcode.load(object).image().bytes()).hasSize(ALL);
  }

  @Test
  void theMachinesHaveTheCodeAndTheStackThatTheyAreGiven() {
    Source object = Rig.intcode("040 377 040 002 144");
    assertThat(Rig.run(Rig.sized(object, 5, 257), "").stop()).isEqualTo(new Stop.Finished());
    assertThat(Rig.run(Rig.sized(object, 4, 257), "").text()).contains("code overflow");
    assertThat(Rig.run(Rig.sized(object, 5, 256), "").text()).contains("stack overflow");
  }

  @Test
  void theMachineInJavaHolds32000OfEach() {
    assertThat(alone(Target.INTCODE, stops(ALL)).text()).isEmpty();
    assertThat(alone(Target.INTCODE, stops(ALL + 1)).text()).contains("holds 32000 bytes");
    assertThat(deepest(Target.INTCODE)).isEqualTo(ALL);
  }

  @Test
  void soDoesTheLinker() {
    Job job = Job.of(Target.INTCODE);
    assertThat(Translators.HOSTED.assemble(stops(ALL), job).image().bytes())
        .hasSize(ALL)
        .containsOnly(0144);
    assertThatThrownBy(() -> Translators.HOSTED.assemble(stops(ALL + 1), job))
        .hasMessageContaining("holds 32000 bytes");
  }

  @Test
  void theOsiFillsItsMemory() {
    String refusal = alone(Target.OSI, stops(ALL)).text();
    int most = Integer.parseInt(StringUtils.substringBetween(refusal, "holds ", " bytes"));
    assertThat(most).isGreaterThan(24_000);
    assertThat(alone(Target.OSI, stops(most)).text()).isEmpty();
    assertThat(alone(Target.OSI, stops(most + 1)).text()).contains("code overflow");
    assertThat(deepest(Target.OSI)).isGreaterThan(12_000);
  }

  @Test
  void theOsisPrinterFillsItsDisk() {
    String endless = "BEGIN WHILE TRUE DO WRITELN(1, '" + "xy".repeat(40) + "') END.";
    Source object = Rig.compile(Rig.source(endless));
    Interpretation run = new Interpretation(object, Optional.empty(), true, ALL, ALL);
    assertThat(run.on(Target.OSI, new Dialogue(), 2_000_000_000).stop())
        .isEqualTo(new Stop.Fault("what it prints does not fit on an OSI disk"));
  }

  /** How far the stack grows before it overflows. */
  private static int deepest(Target machine) {
    Rig.Seen seen = alone(machine, Rig.intcode("041 000 140 000 000"));
    assertThat(seen.text()).startsWith("stack overflow");
    return seen.summary().orElseThrow().deepestStack();
  }

  private static Rig.Seen alone(Target machine, Source object) {
    return Rig.runOn(machine, Interpretation.of(object), "");
  }

  /** A program of so many STOP instructions. */
  private static Source stops(int count) {
    IntFunction<String> block = n -> "1 %o%s\n".formatted(n, " 144".repeat(n));
    return Translators.source(
        "t.intcode", block.apply(50).repeat(count / 50) + block.apply(count % 50) + "143 0");
  }

  /** Procedures within one another, which each call the next. */
  private static String procedures(int depth, String innermost) {
    return "PROCEDURE p; ".repeat(depth)
        + ("BEGIN " + innermost + " END; ")
        + "BEGIN p END; ".repeat(depth - 1)
        + "BEGIN p END.";
  }

  private static String screen(String program) {
    return Rig.screen(Rig.compile(Rig.source(program)), "");
  }

  private static void limit(int most, IntFunction<String> program, String refusal) {
    assertThat(Rig.verdict(program.apply(most))).endsWith("143 000\n");
    assertThat(Rig.verdict(program.apply(most + 1))).contains("error: ", refusal);
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(joining());
  }
}
