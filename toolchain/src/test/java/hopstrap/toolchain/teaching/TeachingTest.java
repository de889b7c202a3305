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

/** The teaching simulator through {@code hop}. Programs have a slash between their lines. */
class TeachingTest {
  private static final Path GCD = Checkout.ROOT.resolve("examples/gcd.sim");

  @TempDir Path folder;

  private HopResult on(String program, String command, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("x.sim"), program.replace(" / ", "\n") + "\n");
    HopResult result =
        hopTyping("1x", Stream.concat(Stream.of(command, file), Stream.of(options)).toArray());
    return new HopResult(result.status(), result.out(), result.err().replace(folder + "/", ""));
  }

  private static void assertOne(HopResult result, String kind, int number, String place) {
    assertThat(result.err().lines()).hasSize(3);
    assertThat(result.err().lines().findFirst().orElseThrow())
        .startsWith("x.sim:" + place + ": " + kind + ": ")
        .contains("(#" + number + ")");
    assertThat(result.status()).isEqualTo(kind.equals("error") ? 1 : 0);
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

  @ParameterizedTest
  @CsvSource({"168 252, 84: 2 2 3 7", "255 255, 255: 3 5 17", "17 5, 1:", "0 251, 251: 251"})
  void theExample(String input, String output) {
    assertThat(hopTyping(input, "run", GCD)).isEqualTo(new HopResult(0, output + "\n", ""));
  }

  @ParameterizedTest(name = "error {0}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
           0 | 1:1  | PLA
           0 | 1:6  | JSR #0001
           1 | 1:1  | LD #0001
           2 | 1:6  | LDA #001
           3 | 1:4  | A: CMP #0001
           4 | 1:7  | LDA V N / VAR V N
           5 | 2:7  | A: NOP / JMP L A
           6 | 1:1  | : NOP
           6 | 1:7  | LDA #0’01
           6 | 1:6  | INP $0001
           7 | 1:3  | A:
           8 | 1:4  | LDA
           9 | 1:6  | LDA #
          10 | 1:5  | TAX #0001
          11 | 1:5  | BEQ X0001
          12 | 1:5  | JSR I0001
          13 | 1:5  | PRT #0001
          13 | 1:5  | LDX Y0001
          13 | 1:5  | LDA -0000
          13 | 1:5  | LDA 0001
          13 | 1:5  | VAR L A
          14 | 2:7  | LAB L A / LAB L A
          14 | 2:1  | A: NOP / A: NOP
          15 | 2:7  | VAR V ABCDEFGHIJ1 / VAR V ABCDEFGHIJ2
          16 | 2:7  | LAB L A / BNE L A
          17 | 1:6  | JMP #0002
          17 | 1:6  | BEQ $0000
          17 | 2:1  | PHA / RTS
          18 | 1:6  | LDA $00FF
          18 | 1:6  | STA $0101
          18 | 2:6  | DEX / LDA X0000
          """)
  void anErrorHasItsNumberAndPlace(int number, String place, String program) throws IOException {
    assertOne(on(program, "run"), "error", number, place);
  }

  @ParameterizedTest(name = "warning {0}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 1:1 | LDAX #0007 / PRT $0000
          2 | 1:6 | LDA #00071 / PRT $0000
          3 | 2:6 | LDA #0007 / CCT #0004 / PRT $0000
          """)
  void aWarningLetsTheProgramRun(int number, String place, String program) throws IOException {
    HopResult result = on(program, "run");

    assertOne(result, "warning", number, place);
    assertThat(result.out()).isEqualTo("7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
           6 | 2:1 | NOP -0000 /  / NOP -0000
           1 | 1:1 | ; a comment
           3 | 1:1 | nop -0000
          13 | 1:5 | LDA x0000
           4 | 2:7 | VAR V N / LDA V n
           8 | 1:4 | NOP
           9 | 1:6 | NOP -
           2 | 1:6 | NOP -0
          """)
  void strictRefusesWhatIsOtherwiseAccepted(int number, String place, String program)
      throws IOException {
    assertThat(on(program, "run")).isEqualTo(new HopResult(0, "", ""));
    assertOne(on(program, "run", "--strict"), "error", number, place);
  }

  @Test
  void aStrictLineHas72Characters() throws IOException {
    String longest = "NOP -0000 " + "é".repeat(62);

    assertThat(on(longest, "run", "--strict").status()).isZero();
    assertOne(on(longest + ".", "run", "--strict"), "error", 6, "1:73");
  }

  @Test
  void oneRunReportsEveryErrorAndRunsNothing() throws IOException {
    HopResult result =
        on(
            "LAB L END / VAR V N / PRT $0000 / BEQ L END / LDAA #1 / STA V TOTAL / INX $0001"
                + " / LDA “0001” / VAR V N",
            "run");

    assertThat(result.out()).isEmpty();
    Snapshots.verify("errors", result.err());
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
    assertOne(on(full + " / PHA", "run", option), "error", 0, size + 2 + ":1");
    assertOne(on("INC $%04d".formatted(size + 1), "run", option), "error", 18, "1:6");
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
