package hopstrap.toolchain.grasshopper;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Snapshots;
import hopstrap.toolchain.testing.Translators;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every error and warning, in the same words and at the same place from both compilers. */
class ErrorTest {
  private static final String NAMES =
      "program $4000; constant C = $1, K = $1234; byte B; word W; array R($1);"
          + " zeropage at $50, Z; condition ZERO = $1;";

  private static final List<String> PROGRAMS =
      List.of(
          "",
          "byte B; begin end",
          "program $40; begin end",
          "program DEMO; begin end",
          "program $4000 begin end",
          "program $4000; begin inc X",
          "program $4000; begin end. inc X",
          "program $4000; byte B = $1, B = $2; array B() = (\"no\"); begin inc B end");

  private static final List<String> DECLARATIONS =
      List.of(
          "array T() = (\"caf\u00e9\");",
          "array T() = (\"open);",
          "array T() = (\"\");",
          "array T() = (\"" + "x".repeat(257) + "\");",
          "byte N = $100;",
          "byte N = \"no\";",
          "constant N = N;",
          "constant N = $12345;",
          "word N = \"A\";",
          "word N at @200000;",
          "condition N = $2;",
          "array N() = $1;",
          "array N() = ($1 $2);",
          "array N($100);",
          "array N(C);",
          "array N($1;",
          "array N();",
          "array N($1) = ($1, \"ab\");",
          "byte X;",
          "byte P;",
          "byte XRAY;",
          "byte N,;",
          "constant M = $1 N = $2;",
          "constant N;",
          "zeropage N;",
          "zeropage at K, N;",
          "byte M N;",
          "array N;",
          "condition N;",
          "inc B;",
          "N = $1;");

  private static final List<String> STATEMENTS =
      List.of(
          "B & C -> B",
          "\u201cA\u201d -> B",
          "inc Count",
          "'INC B",
          "[ NOP",
          "! open",
          " 10 -> B",
          "$ff -> B",
          "%102 -> B",
          "-> B",
          "COUNT -> B",
          "loop TOP, inc B endloop",
          "TWICE, inc B; TWICE, dec B",
          "inc B dec B",
          "return B",
          "B * C -> B",
          "B + C + C -> B",
          "if B then endif",
          "goto B",
          "gosub NOWHERE; goto NOWHERE",
          "B -> ;",
          "ZERO -> B",
          "$0 -> SAVX",
          "W -> B",
          "B -> K hi",
          "X + Y -> B",
          "case B of X: endcase",
          "loc B -> A",
          "ind W,Y -> A",
          "R -> A",
          "R,A -> A",
          "if B = C inc B endif",
          "case B other endcase",
          "case B of C; endcase",
          "loop ".repeat(43),
          "loop if ZERO then endloop endif",
          "if ZERO then else else endif",
          "endif",
          "if ZERO then exitloop endif",
          "case B of C:");

  @Test
  void everyMessageHasASnapshot() throws IOException {
    String outcomes =
        Stream.of(
                PROGRAMS.stream(),
                DECLARATIONS.stream().map(text -> NAMES + "\n" + text + "\nbegin end"),
                STATEMENTS.stream().map(text -> NAMES + " begin\n" + text + "\nend"),
                Stream.of(withNames(1401)))
            .flatMap(texts -> texts)
            .map(ErrorTest::outcome)
            .collect(Collectors.joining("\n", "", "\n" + wrappingVariables()));
    Snapshots.verify("errors", outcomes);

    String table =
        Files.readString(Checkout.ROOT.resolve("stage1-sources/grasshopper/messages.ghp"));
    List<String> sentences =
        Pattern.compile("\"(.*)\", \\$0").matcher(table).results().map(m -> m.group(1)).toList();
    assertThat(sentences).hasSizeGreaterThan(31);
    for (String sentence : sentences) {
      assertThat(outcomes)
          .containsPattern("\\Q" + sentence.replaceAll("[~^]", "\\\\E.*\\\\Q") + "\\E");
    }
  }

  @Test
  void eachLimitCanBeReached() {
    String deep = "if ZERO then ".repeat(42) + "endif ".repeat(42);
    String longString = "array T() = (\"" + "x".repeat(256) + "\"); array U($FF);";
    String longLine = "inc B;".repeat(1000) + " ".repeat(20_000);
    for (String text :
        List.of(withNames(1400), NAMES + longString + " begin " + deep + longLine + " end")) {
      assertThat(outcome(text)).endsWith(".END\n");
    }
  }

  @Test
  void aPlaceFarIntoTheSourceIsExact() {
    String text = NAMES + " begin" + "\n".repeat(2569) + " ".repeat(300) + "inc NOPE end";
    assertThat(outcome(text)).startsWith("t.ghp:2570:305: error: 'NOPE' is not declared");
  }

  /** The warnings that the seed lacks. */
  private static String wrappingVariables() {
    String text =
        """
        program $4000;
        zeropage at $FF, Z;
        word W at $FFFF;
        array R at $F0, T at $FFF0;
        begin end
        """;
    return Translators.outcome(
        Translators.HOSTED, Translators.source("t.ghp", text), Job.of(Target.OSI));
  }

  private static String withNames(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "N" + (10_000 + i))
        .collect(Collectors.joining(",\n", "program $4000; byte\n", "; begin end"));
  }

  private static String outcome(String text) {
    return Translators.agreedOutcome(Translators.source("t.ghp", text), Job.of(Target.OSI));
  }
}
