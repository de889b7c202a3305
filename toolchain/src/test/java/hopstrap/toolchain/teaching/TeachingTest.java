package hopstrap.toolchain.teaching;

import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What of the teaching simulator tests/teaching cannot show. A slash parts a program's lines. */
class TeachingTest {
  private static final Path GCD = Checkout.ROOT.resolve("examples/gcd.sim");

  @TempDir Path folder;

  private HopResult on(String program, String command, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("x.sim"), program.replace(" / ", "\n") + "\n");
    HopResult result = hop(Stream.concat(Stream.of(command, file), Stream.of(options)).toArray());
    return new HopResult(result.status(), result.out(), result.err().replace(folder + "/", ""));
  }

  private static void assertError(HopResult result, int number, String place) {
    assertThat(result.err().lines()).hasSize(3);
    assertThat(result.err().lines().findFirst().orElseThrow())
        .startsWith("x.sim:" + place + ": error: ")
        .contains("(#" + number + ")");
    assertThat(result.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "multiply"})
  void theManualsProgramsPrintWhatItShows(String name) throws IOException {
    Path source = Checkout.conformance("teaching/" + name + ".sim");
    Path input = source.resolveSibling(name + ".input");
    String keys = Files.exists(input) ? Files.readString(input) : "";
    HopResult expected =
        new HopResult(0, Files.readString(source.resolveSibling(name + ".expected")), "");

    assertThat(hopTyping(keys, "run", source)).isEqualTo(expected);
    assertThat(hopTyping(keys, "run", source, "--strict")).isEqualTo(expected);
  }

  @Test
  void errorsAreReportedUpToAHundred() throws IOException {
    assertThat(on("X / ".repeat(100), "compile").err().lines()).hasSize(300);
    assertThat(on("X / ".repeat(101), "compile").err().lines()).hasSize(300);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100, 9998})
  void memoryHasTheSizeThatWasAskedFor(int size) throws IOException {
    String option = "--memory-size=" + size;
    String full = "VAR V N / " + "PHA / ".repeat(size - 1) + "INC $%04d".formatted(size);

    assertThat(on(full, "run", option)).isEqualTo(new HopResult(0, "", ""));
    assertError(on(full + " / PHA", "run", option), 0, size + 2 + ":1");
    assertError(on("INC $%04d".formatted(size + 1), "run", option), 18, "1:6");
  }

  @Test
  void theListingNumbersOnlyStatements() throws IOException {
    String program = "LAB L A /  / LDA #0001 (é) / VAR V N / A:  stp";
    String listing = "      LAB L A\n\n   1  LDA #0001 (é)\n      VAR V N\n   2  A:  stp\n";
    Path file = folder.resolve("x.lst");

    assertThat(on(program, "compile")).isEqualTo(new HopResult(0, listing, ""));
    assertThat(on(program, "run", "--listing", file).out()).isEmpty();
    assertThat(file).usingCharset("UTF-8").hasContent(listing);
  }

  @Test
  void theTraceShowsTheRegistersAfterEachStatement() {
    HopResult result = hopTyping("6 4", "run", GCD, "--trace", "--stats", "--max-cycles=20");

    assertThat(result.status()).isEqualTo(3);
    Snapshots.verify("trace", result.err().replace(GCD.toString(), "gcd.sim"));
  }

  @Test
  void aProgramThatWaitsAfterItsInputHasFailed() {
    HopResult result = hopTyping("6", "run", GCD);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("the input has ended");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run   | --memory-size=0     | --memory-size is from 1 to 9999
          run   | --memory-size=10000 | --memory-size is from 1 to 9999
          run   | --machine=osi       | runs only on the teaching machine
          run   | --profile           | --profile is for 6502 code
          run   | --start=400         | --start is for 6502 code
          run   | --stack-size=9      | --stack-size is for a .mpas
          run   | --symbols=x         | --symbols is for a source that has machine code
          build | -o=x.bin            | has no machine code
          debug | --strict            | has no machine code
          """)
  void whatDoesNotApplyIsRefused(String command, String option, String why) throws IOException {
    HopResult result = on("NOP", command, option);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(why);
  }

  @Test
  void theMachineRunsNoOtherLanguage() {
    Path hello = Checkout.ROOT.resolve("examples/hello.ghp");

    assertThat(hop("run", hello, "--machine=teaching").err()).contains("runs only a .sim source");
    assertThat(hop("run", hello, "--memory-size=5").err()).contains("is for a .sim source");
  }
}
