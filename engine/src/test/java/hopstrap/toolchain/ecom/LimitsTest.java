package hopstrap.toolchain.ecom;

import static hopstrap.toolchain.testing.Limit.each;
import static hopstrap.toolchain.testing.Limit.nest;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.engine.Hopstrap;
import hopstrap.machine.atari.AtariMachine;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.testing.Limit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit of Ecom in docs/limits.md, at it and one past it. */
class LimitsTest {
  private static final String NESTING =
      "more than 25 procedures and brackets stand inside one another";

  /** Each program prints "k". */
  static List<Limit> limits() {
    return List.of(
        new Limit(
            255,
            "the line has more than 255 characters",
            n -> "begin put('k')" + " ".repeat(n - 17) + "end"),
        new Limit(
            65535,
            "the source has more than 65535 lines",
            n -> "\n".repeat(n - 1) + "begin put('k') end"),
        new Limit(
            65535,
            "the source has more than 65535 symbols",
            n -> "begin put('k')" + ";".repeat(n - 6).replaceAll(".{100}", "$0\n") + "end"),
        new Limit(
            225,
            "more than 225 names are known here",
            n -> "var " + each(n - 1, i -> "v" + i + ",") + "k; begin put('k' -> k) end"),
        new Limit(
            250,
            "the program has more than 250 procedures",
            n ->
                ("proc f:" + each(100, i -> "proc p" + i + ": 'k';") + "p99;")
                    + each(n - 101, i -> "proc p" + i + ": 0;")
                    + "begin put(f) end"),
        new Limit(25, NESTING, n -> "begin " + nest(n, "(", "'k'", ")") + "; put(a) end"),
        new Limit(25, NESTING, n -> "begin " + nest(n, "if 1 then", "'k'", "fi") + "; put(a) end"),
        new Limit(
            25, NESTING, n -> nest(n - 1, "proc f:", "proc f: 'k';", "f;") + "begin put(f) end"),
        // This fills the parser's own stack as far as anything can.
        new Limit(
            25,
            NESTING,
            n -> "var t[1]; begin " + nest(n, "t[x] inc t[", "0", "+ 0]") + "; put('k') end"),
        new Limit(
            96,
            "this call needs more than 192 bytes of stack",
            n ->
                "proc p0: put('k');"
                    + each(n - 2, i -> "proc p" + (i + 1) + ": p" + i + ";")
                    + ("begin p" + (n - 2) + " end")));
  }

  /** Those that no program reaches and runs, since the assembler or the memory gives out first. */
  static List<Limit> limitsOfTheText() {
    return List.of(
        new Limit(
            9999,
            "the program needs more than 9999 labels",
            n -> "begin " + each(n, i -> "do od;") + "end"),
        new Limit(
            40959,
            "the variables take more than 40959 bytes",
            n -> "var n, t[" + (n - 1) + "]; begin end"));
  }

  @ParameterizedTest
  @MethodSource("limitsOfTheText")
  void compilesAtTheLimitAndRefusesOnePastIt(Limit limit) {
    assertThat(Ecom.outcome(limit.atIt())).endsWith("LIMIT\n");
    assertThat(Ecom.outcome(limit.pastIt())).contains(": error: " + limit.message());
  }

  @ParameterizedTest
  @MethodSource("limits")
  void holdsAtTheLimitAndRefusesOnePastIt(Limit limit) {
    assertThat(Ecom.run(limit.atIt())).isEqualTo("k");
    assertThat(Ecom.outcome(limit.pastIt())).contains(": error: " + limit.message());
  }

  @Test
  void aDeepProcedureAllowsForTheFlatOnesThatItCalls() {
    String chain = "proc p0: put('k');" + each(60, i -> "proc p" + (i + 1) + ": p" + i + ";");
    String program = chain + "proc f(n): if n then f(n - 1) else p60 fi; begin f(%d) end";
    assertThat(Ecom.run(program.formatted(20))).isEqualTo("k");
    assertThat(Ecom.failure(program.formatted(50))).isEqualTo("Error: out of stack\n");
  }

  @Test
  void aProgramMayReachMemtopButNotPassIt() {
    String program = "var t[%d]; begin put('k') end";
    int end = Ecom.build(program.formatted(1)).image().end();
    int most = 1 + AtariMachine.LAST_FREE + 1 - end;
    assertThat(Ecom.run(program.formatted(most))).isEqualTo("k");
    assertThat(Ecom.failure(program.formatted(most + 1))).isEqualTo("Error: out of memory\n");
    assertThat(Hopstrap.source("t.ecom", program.formatted(most)).build().succeeded()).isTrue();
    assertThat(Hopstrap.source("t.ecom", program.formatted(most + 1)).build().diagnostics())
        .extracting(Diagnostic::text)
        .containsExactly(
            "the program and its variables would pass $BC1F, the last byte that the Atari has for"
                + " them, by 1 byte");
  }
}
