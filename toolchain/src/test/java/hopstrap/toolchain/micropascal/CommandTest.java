package hopstrap.toolchain.micropascal;

import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Micro-Pascal from the command line. */
class CommandTest {
  private static final Path CALCULATOR = Checkout.ROOT.resolve("examples/calculator.mpas");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aCompiledProgramRunsAndABuiltDiskBoots() {
    Path object = folder.resolve("calculator.intcode");
    hop("compile", CALCULATOR, "-o", object);
    assertThat(hopTyping("1+2\n\n", "run", object).out()).isEqualTo("= 3\n");
    Path disk = folder.resolve("calculator.os8");
    hop("build", CALCULATOR, "-o", disk);
    assertThat(hopTyping("\n1+2\n\n", "run", disk).out()).contains("1+2\n= 3\n", "Done.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"intcode", "osi"})
  void aFaultPointsAtItsLineAndLeavesNoPrinterFile(String machine) throws IOException {
    Path source = write("t.mpas", "BEGIN\n  WRITELN(1, 'a');\n  WRITE(0, 1 / 0)\nEND.\n");
    Path printed = folder.resolve("printed");
    HopResult result = hop("run", source, "--machine", machine, "--printer", printed, "--stats");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .startsWith(source + ":3:")
        .contains("error: division by zero, at code address 18\n  WRITE(0, 1 / 0)\n")
        .endsWith("instructions: 10\ndeepest stack: 4\nsize: 23\n");
    assertThat(printed).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"intcode", "osi"})
  void anEndlessProgramRunsOutOfCycles(String machine) throws IOException {
    Path source = write("t.mpas", "BEGIN WHILE TRUE DO END.");
    assertThat(hop("run", source, "--machine", machine, "--max-cycles", 5_000_000).status())
        .isEqualTo(3);
  }

  @Test
  void theOptionsAreChecked() throws IOException {
    Path cards = write("cards", "kept\n");
    assertThat(hop("run", CALCULATOR, "--stack-size", 32_001).err()).contains("from 1 to 32000");
    assertThat(hop("run", CALCULATOR, "--code-size", 0).err()).contains("from 1 to 32000");
    assertThat(hop("run", CALCULATOR, "--cards", cards, "--printer", cards).status()).isEqualTo(2);
    assertThat(cards).hasContent("kept");
    assertThat(hop("run", Checkout.ROOT.resolve("examples/hello.ghp"), "--cards", cards).err())
        .contains("for a .mpas or .intcode source");
    assertThat(hop("run", CALCULATOR, "--machine", "atari").status()).isNotZero();
  }

  @Test
  void disasmListsEachKindOfOperand() throws IOException {
    String bytes =
        "003 001 002 041 377 043 002 001 002 042 003 002 111 047 000"
            + " 142 007 000 024 143 377 000 000 222 000 023 160 141 000";
    assertThat(hop("disasm", write("t.intcode", "Start: " + Rig.intcode(bytes).text())).out())
        .isEqualTo(
            """
            Start:
                0  003 001 002          LOAD 3, 258
                3  041 377              PUSH 255
                5  043 002 001 002      BYTES 1, 2
                9  042 003 002 111 047  STRING 3, 'I'''
               14  000
               15  142                  CASE
               16  007 000 024          WHEN 7, 20
               19  143                  RETURN
               20  377 000 000          OTHERWISE
               23  222 000 023          CALL 2, 19
               26  160                  ???
               27  141                  ???
               28  000                  ???
            """);
  }
}
