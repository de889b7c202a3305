package hopstrap.toolchain.cli;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The warnings and the labels that come with a program. */
class BuildTest {
  private static final String POINTER = "warning: the pointer at $40FF takes its high byte from";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource({
    "osi, a.xex, atari",
    "bare, a.atr, atari",
    "atari, a.os8, osi",
    "atari, a.lod, osi",
    "atari, a.xex,",
    "osi, a.lod,",
    "atari, a.prg,"
  })
  void aFormatThatTheMachineDoesNotLoadHasAWarning(String machine, String name, String loader)
      throws IOException {
    Path out = folder.resolve(name);
    HopResult result =
        hop("build", file("a.asm", "*=$4000\nRTS"), "--stage0", "--machine", machine, "-o", out);

    String warning =
        "%s: warning: only the %s machine loads such a file, and the program was built for %s\n";
    String expected = loader == null ? "" : warning.formatted(out, loader, machine);
    assertThat(result).isEqualTo(new HopResult(0, "", expected));
    assertThat(out).isNotEmptyFile();
  }

  @Test
  void noLabelHasANameThatViceKeepsForARegister() throws IOException {
    Path source = file("a.asm", " PROCESSOR 6502\n ORG $1000\nPC NOP\nPC_ NOP\nFL NOP\nsp NOP\nX");
    Path labels = folder.resolve("a.lbl");
    hop("build", source, "--stage0", "-o", folder.resolve("a.prg"), "--symbols", labels);

    assertThat(labels)
        .hasContent(
            """
            al C:1000 .PC__
            al C:1001 .PC_
            al C:1002 .FL_
            al C:1003 .sp
            al C:1004 .X_
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "compile, -o, a.txt",
    "build, -o, a.bin",
    "explain, -o, a.html",
    "run, --until, 4000"
  })
  void eachCommandPassesOnTheAssemblersWarning(String command, String option, String value)
      throws IOException {
    Path source = file("a.asm", "*=$4000\n JMP ($40FF)");
    Object argument = option.equals("-o") ? folder.resolve(value) : value;
    HopResult result = hop(command, source, "--machine", "atari", option, argument);

    assertThat(result.status()).isZero();
    assertThat(result.err()).containsOnlyOnce(source + ":2:7: " + POINTER);
  }

  @Test
  void aWarningInIncludedAssemblyIsAtItsOwnLine() throws IOException {
    Path code = file("jump.a02", "JUMP\n  JMP ($40FF)\n");
    Path source = file("a.c02", "#pragma origin $4000\n#include \"jump.a02\"\n");

    assertThat(hop("build", source, "-o", folder.resolve("a.xex")).err())
        .startsWith(code + ":2:8: " + POINTER);
  }

  @Test
  void oneInTheLibraryIsAtTheLineThatIncludesIt() throws IOException {
    String text = " PROCESSOR 6502\n ORG $4000\n INCLUDE \"tool.a02\"\nPTRLO = $FF\nALTLO = $10";
    Path source = file("a.asm", text);
    HopResult result = hop("build", source, "-o", folder.resolve("a.xex"));

    assertThat(result.status()).isZero();
    assertThat(result.err())
        .startsWith(source + ":3:2: warning: in a file that this line includes, the pointer at")
        .contains("note: here\n        LDA (PTRLO),Y");
  }
}
