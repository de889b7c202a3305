package hopstrap.toolchain.small;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Limit;
import hopstrap.toolchain.testing.Snapshots;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The words and the place of every error, which are the same from both compilers. */
class ErrorTest {
  private static final String NAMES =
      "var n, t[4], one[1]; proc f(k); begin end; proc g; begin end;\nbegin\n";

  private static final List<String> PROGRAMS =
      List.of(
          "",
          "begin\n\n",
          "begin end. n",
          "var n m; begin end",
          "var counter, counted; begin end",
          "var open; begin end",
          "var 1; begin end",
          "var t[]; begin end",
          "var t[0]; begin end",
          "var t[2; begin end",
          "var n@65536; begin end",
          "proc f begin end; begin end",
          "proc f(n; begin end; begin end",
          "proc f(n); var n; begin end; begin end",
          "proc f; var n; begin end; begin n=1 end",
          "proc f; begin if 1 then per fi end; begin rep f rif 0 then fi end");

  private static final List<String> STATEMENTS =
      List.of(
          "n=1!2",
          "N=1",
          "n=256",
          "write('open)",
          "write('caf\u00e9')",
          "n='no'",
          "missing=1",
          "n=n+count",
          "n=1+",
          "n 1",
          "n=(1",
          "n=1 n=2",
          "n=@n",
          "@one=1",
          "@g=1",
          "n[1]=0",
          "t[4]=0",
          "n=t(1)",
          "f",
          "g(1)",
          "g=1",
          "if n g fi",
          "if n<1<2 then fi",
          "if n then",
          "rep g fi",
          "rep rif n then per; g fi",
          "use(8)",
          "use(n)",
          "aux(256)",
          "readln('x')",
          "write(g)",
          "return");

  @Test
  void everyErrorHasItsPlace() {
    assertThat(outcomes())
        .allMatch(outcome -> outcome.matches("(?s)t\\.small:\\d+:\\d+: error: .*"));
    Snapshots.verify("errors", String.join("\n", outcomes()));
  }

  @Test
  void noMessageOfTheCompilerIsLeftOut() {
    Path parts = Checkout.ROOT.resolve("stage1-sources/small/small.parts");
    Stream<String> ofLimits =
        Stream.concat(LimitsTest.limits().stream(), Stream.of(LimitsTest.LABELS))
            .map(Limit::message);
    String seen = Stream.concat(outcomes().stream(), ofLimits).collect(Collectors.joining());
    List<String> messages =
        Pattern.compile("\\berr(?:or|pre|sym|at\\(.*?\\));\\s*writel\\('([^']+)'\\)")
            .matcher(Checkout.source(parts).text())
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(messages).hasSizeGreaterThan(25).allSatisfy(m -> assertThat(seen).contains(m));
  }

  private static List<String> outcomes() {
    return Stream.concat(PROGRAMS.stream(), STATEMENTS.stream().map(s -> NAMES + s + " end"))
        .map(Small::outcome)
        .toList();
  }
}
