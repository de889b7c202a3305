package hopstrap.toolchain.ecom;

import static hopstrap.toolchain.testing.HopResult.BOUND;
import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ecom as a user meets it: the commands, the examples and the manual. */
class CommandsTest {
  private static final Path QUEENS = Checkout.ROOT.resolve("examples/queens.ecom");
  private static final Path FACTORIAL = Checkout.ROOT.resolve("examples/factorial.ecom");

  @TempDir Path folder;

  @Test
  void queensBuildsToAProgramFileThatRuns() {
    Path program = folder.resolve("queens.xex");
    assertThat(hop("build", QUEENS, "-o", program)).isEqualTo(new HopResult(0, "", ""));
    String board =
        """
         Q . . . . . . .
         . . . . Q . . .
         . . . . . . . Q
         . . . . . Q . .
         . . Q . . . . .
         . . . . . . Q .
         . Q . . . . . .
         . . . Q . . . .
        There are 92 ways.
        """;
    assertThat(hop("run", program, BOUND)).isEqualTo(new HopResult(0, board, ""));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 25, 255})
  void factorial(int n) {
    BigInteger expected =
        IntStream.rangeClosed(1, n)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    String again = "Factorial of? Type a number from 0 to 255.\n";
    assertThat(hopTyping("256\n2x\n" + n + "\n", "run", FACTORIAL, BOUND))
        .isEqualTo(new HopResult(0, again + again + "Factorial of? " + expected + "\n", ""));
  }

  @Test
  void theManualsFirstProgramReversesALine() throws IOException {
    String program = Files.readString(Checkout.ROOT.resolve("docs/ecom.md")).split("```")[1];
    assertThat(Ecom.run(program, "stressed\n")).isEqualTo("desserts\n");
  }

  @Test
  void stage0BuildsTheCompilerWithTheSeedAndGivesTheSameText() {
    HopResult fromSeed = hop("compile", "--stage0", QUEENS);
    assertThat(fromSeed.out()).contains("JSR place_1");
    assertThat(fromSeed).isEqualTo(hop("compile", QUEENS));
  }

  @Test
  void noOtherMachineRunsIt() {
    HopResult result = hop("run", "--machine", "osi", QUEENS);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("atari");
  }

  @Test
  void anErrorNamesItsPartAndLeavesNoOutput() throws IOException {
    Files.writeString(folder.resolve("one.ecom"), "var n;\n");
    Files.writeString(folder.resolve("two.ecom"), "begin\n\tn + missing\nend\n");
    Path parts = Files.writeString(folder.resolve("all.parts"), "one.ecom\ntwo.ecom\n");
    HopResult result = hop("build", parts, "-o", folder.resolve("all.xex"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("two.ecom:2:6: error: 'missing' is not declared");
    assertThat(folder.resolve("all.xex")).doesNotExist();
  }

  @Test
  void eachInstructionComesFromTheLineThatAskedForIt() {
    String program = "var n,\n m;\nbegin\n 7\n\n // none\n -> n\n -> m\nend";
    assertThat(Ecom.compile(program).lines())
        .filteredOn(line -> line.text().matches(".*(LDA #7|[nm]_1).*"))
        .extracting(Line::origin)
        .extracting(origin -> origin.number())
        .containsExactly(1, 2, 4, 7, 8);
  }
}
