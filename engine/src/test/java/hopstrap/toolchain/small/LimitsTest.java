package hopstrap.toolchain.small;

import static hopstrap.toolchain.testing.Limit.each;
import static hopstrap.toolchain.testing.Limit.nest;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.engine.Hopstrap;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.testing.Limit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit of Small in docs/limits.md, at it and one past it, in both compilers. */
class LimitsTest {
  private static final String NESTING = "procedures, if, rep and brackets nest at most 40 deep";
  private static final String K = "begin write('k') end";

  /** No program reaches this one and runs, since the assembler gives out first. */
  static final Limit LABELS =
      new Limit(
          9999,
          "a program has at most 9999 names and jump labels together",
          n -> "var n; begin" + each(n - 1, i -> "if n then fi;") + "end");

  /** Each program prints "k". */
  static List<Limit> limits() {
    return List.of(
        new Limit(255, "a line has at most 255 characters", n -> " ".repeat(n - K.length()) + K),
        new Limit(65535, "a program has at most 65535 lines", n -> "\n".repeat(n - 1) + K),
        new Limit(
            65535,
            "a program has at most 65535 symbols",
            n -> "begin write('k')" + ";".repeat(n - 6).replaceAll(".{100}", "$0\n") + "end"),
        new Limit(256, "an array has 1 to 256 bytes", n -> "var t[" + n + "];" + K),
        new Limit(
            900,
            "a program declares at most 900 names",
            n -> "var" + each(n - 1, i -> name(i) + ",") + "k; begin k='k'; write(k) end"),
        new Limit(
            255,
            "a program has at most 255 procedures",
            n ->
                each(n - 1, i -> "proc " + name(i) + "; begin end;")
                    + ("proc last;" + K + "; begin last end")),
        new Limit(40, NESTING, n -> "begin" + nest(n, "if 1 then", "write('k')", "fi") + "end"),
        new Limit(
            40, NESTING, n -> "begin" + nest(n, "rep rif 1 then", "write('k')", "fi") + "end"),
        new Limit(
            40,
            NESTING,
            n -> "var k, t[1]; begin k='k'" + nest(n, "+t[0", "", "]") + "; write(k) end"),
        new Limit(
            40,
            NESTING,
            n ->
                "var k; proc f(n); begin return n end; begin k='k'"
                    + (nest(n, "+f(0", "", ")") + "; write(k) end")),
        new Limit(
            40,
            NESTING,
            n -> nest(n - 1, "proc f;", "proc f;" + K + ";", "begin f end;") + "begin f end"));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void holdsAtTheLimitAndRefusesOnePastIt(Limit limit) {
    assertThat(Small.run(limit.atIt())).isEqualTo("k");
    assertThat(Small.outcome(limit.pastIt())).contains(": error: " + limit.message());
  }

  @Test
  void theLastLabelIsGivenAndNoMore() {
    assertThat(Small.outcome(LABELS.atIt())).contains("\nL9999").endsWith("LAST\n");
    assertThat(Small.outcome(LABELS.pastIt())).contains(": error: " + LABELS.message());
  }

  @Test
  void theVariablesMustEndBelowThePageOfMemtop() {
    int most = mostBytes();
    assertThat(Small.run(withVariables(most))).isEqualTo("k");
    assertThat(errors(most)).isEmpty();
    assertThat(Small.failure(withVariables(most + 1))).isEqualTo("Error: out of memory\n");
  }

  @Test
  void aProgramThatCouldNeverStartIsToldHowMuchToGiveUp() {
    int most = mostBytes();
    String words =
        "the program and its variables would pass $BBFE, the last byte that the Atari has for them";
    assertThat(errors(most + 1)).containsExactly(words + ", by 1 byte");
    assertThat(errors(most + 300)).containsExactly(words + ", by 300 bytes");
    assertThat(errors(230 * 256))
        .containsExactly("the program and its variables pass the end of memory");
  }

  private static int mostBytes() {
    return 0xBBFF - Small.build(withVariables(1)).image().end();
  }

  private static List<String> errors(int bytes) {
    return Hopstrap.source("t.small", withVariables(bytes)).build().diagnostics().stream()
        .map(Diagnostic::text)
        .toList();
  }

  /** A program that prints "k", and has so many bytes of variables. */
  private static String withVariables(int bytes) {
    int pages = (bytes - 1) / 256;
    return "var" + each(pages, i -> name(i) + "[256],") + "k[" + (bytes - 256 * pages) + "];" + K;
  }

  /** A name has no digits. */
  private static String name(int number) {
    StringBuilder name = new StringBuilder("v");
    Integer.toString(number).chars().forEach(digit -> name.appendCodePoint(digit - '0' + 'h'));
    return name.toString();
  }
}
