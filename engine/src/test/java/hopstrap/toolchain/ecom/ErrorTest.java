package hopstrap.toolchain.ecom;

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

/** The words and the place of every error. */
class ErrorTest {
  private static final String NAMES =
      "var n, t[4], big[256], p?, s$; proc f(k): k; proc g: 0;\nbegin\n";

  private static final List<String> PROGRAMS =
      List.of(
          "",
          "// only a comment",
          "begin 1\n\n",
          "begin end. 1",
          "var n m; begin end",
          "var n, n; begin end",
          "var counter, counted; begin end",
          "var x; begin end",
          "var 1; begin end",
          "var t[]; begin end",
          "var t[0]; begin end",
          "var t[2; begin end",
          "var n, t[65535]; begin end",
          "var n@; begin end",
          "var n@65536; begin end",
          "var p?@#ffff; begin end",
          "var p?@255; begin end",
          "proc f 1; begin end",
          "proc f: 1 + 2; begin end",
          "proc f(n: 1; begin end",
          "proc f(n): var n; 1; begin end",
          "proc f: 1; proc f: 2; begin end",
          "proc f: g; proc g: 1; begin end",
          "proc f: var n; 1; begin n end",
          "proc f: forward; begin end",
          "proc f: proc g: forward; 1; proc g: 1; begin end",
          "proc f: forward; proc f: forward; begin end",
          "proc f: forward; proc f @1; begin end",
          "proc f: forward; proc f(n): 1; begin end",
          "proc f: begin per end; begin do f od end");

  private static final List<String> LISTS =
      List.of(
          "1 ! 2",
          "N",
          "#g",
          "256",
          "'open",
          "write('caf\u00e9')",
          "'no' -> n",
          "undeclared1 + 1",
          "1 +",
          "1 2",
          "(1",
          "n +count",
          "1 -> 2",
          "1 -> g",
          "1 -> (n)",
          "?n",
          "?g",
          "n.1",
          "n[1]",
          "t.n",
          "t.4",
          "t.2[2]",
          "?t.3",
          "big.255[1]",
          "t[1",
          "f",
          "g(1)",
          "if n put(1) fi",
          "if n then 1",
          "do 1 per; 2 od",
          "exit",
          "@t",
          "@g -> p",
          "@t -> n",
          "@big -> s",
          "write",
          "write(t)");

  @Test
  void everyErrorHasItsPlace() {
    assertThat(outcomes())
        .allMatch(outcome -> outcome.matches("(?s)t\\.ecom:\\d+:\\d+: error: .*"));
    Snapshots.verify("errors", String.join("\n", outcomes()));
  }

  @Test
  void noMessageOfTheCompilerIsLeftOut() {
    Path parts = Checkout.ROOT.resolve("stage1-sources/ecom/ecom.parts");
    String seen =
        Stream.concat(
                outcomes().stream(),
                Stream.concat(LimitsTest.limits().stream(), LimitsTest.limitsOfTheText().stream())
                    .map(Limit::message))
            .collect(Collectors.joining());
    List<String> messages =
        Pattern.compile("\\berror;.*?writel\\('([^']+)'\\)")
            .matcher(Checkout.source(parts).text())
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(messages).hasSizeGreaterThan(30).allSatisfy(m -> assertThat(seen).contains(m));
  }

  private static List<String> outcomes() {
    return Stream.concat(PROGRAMS.stream(), LISTS.stream().map(list -> NAMES + list + " end"))
        .map(Ecom::outcome)
        .toList();
  }
}
