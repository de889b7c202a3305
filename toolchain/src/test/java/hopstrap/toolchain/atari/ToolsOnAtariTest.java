package hopstrap.toolchain.atari;

import static hopstrap.toolchain.testing.HopResult.BOUND;
import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The XEX files of stage2-output/, worked by hand on a DOS 2 disk as docs/atari.md tells. */
class ToolsOnAtariTest {
  @TempDir Path folder;

  private Path disk;

  @BeforeEach
  void makeDisk() {
    disk = folder.resolve("work.atr");
    assertThat(hop("disk", "new", disk).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          small | begin writel('Hello') end
          ecom  | begin writel('Hello') end
          c02   | #include <system.h02>~void main() { putstr("Hello"); newlin(); }
          """)
  void aSourceBecomesAProgramWithNoHelpFromTheHost(String compiler, String text)
      throws IOException {
    for (String name :
        List.of(
            "atari/system.h02",
            "atari/system.a02",
            "atari/start.a02",
            "atari/os.a02",
            "console.h02",
            "console.a02")) {
      hop("disk", "put", disk, Checkout.ROOT.resolve("stage1-sources/lib/" + name));
    }
    put("hello.txt", text.replace('~', '\n'));
    assertThat(type(compiler, "hello.txt\nhello.asm\n")).contains("Done.");
    assertThat(type("assembler", "hello.asm\nhello.xex\n\n")).contains("Done.");

    Path program = folder.resolve("hello.xex");
    hop("disk", "get", disk, "HELLO.XEX", "-o", program);
    assertThat(hop("run", program, BOUND)).isEqualTo(new HopResult(0, "Hello\n", ""));
    assertThat(hop("disk", "check", disk).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"small", "ecom", "c02", "assembler"})
  void noToolWritesOverItsSource(String tool) throws IOException {
    put("hello.txt", "precious\n");
    assertThat(type(tool, "D:HELLO.TXT\nd1:hello.txt\n\n")).contains("error: ", "the source");
    assertThat(hop("disk", "get", disk, "HELLO.TXT").out()).isEqualTo("precious\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"small", "ecom", "c02", "assembler"})
  void aMissingSourceIsNamedAsSuch(String tool) {
    assertThat(run(tool, "NONE\nOUT\n\n").out()).contains("no such file");
    assertThat(hop("disk", "ls", disk).out()).doesNotContain("OUT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"small", "ecom"})
  void halfAnObjectDoesNotAssemble(String compiler) throws IOException {
    put("bad.txt", "begin\nwritel('a'); none\nend\n");
    assertThat(type(compiler, "BAD.TXT\nBAD.ASM\n"))
        .contains("D:BAD.TXT:2:14: error: 'none' is not declared");
    assertThat(type("assembler", "BAD.ASM\nBAD.XEX\n\n")).contains(": error: ");
    assertThat(hop("disk", "ls", disk).out()).doesNotContain("BAD.XEX");
  }

  @Test
  void aTypedNameHasAtMost29Characters() throws IOException {
    put("aaaaaaaa.txt", "begin end\n");
    assertThat(type("small", "A".repeat(25) + ".TXT\nOUT\n")).contains("Done.");
    assertThat(type("small", "A".repeat(30) + "\n")).contains("at most 29 characters");
  }

  @Test
  void aFullDiskLeavesNoPartOfAProgram() throws IOException {
    put("big.asm", " PROCESSOR 6502\n ORG $2000\n DS 20000,1\n");
    hop("disk", "put", disk, Files.write(folder.resolve("FILLER"), new byte[80_000]));
    assertThat(type("assembler", "BIG.ASM\nBIG.XEX\n\n"))
        .contains("error: D1:BIG.XEX: the disk is full");
    assertThat(hop("disk", "ls", disk).out()).doesNotContain("BIG.XEX");
  }

  @ParameterizedTest
  @ValueSource(strings = {"small", "ecom"})
  void aCompilerTellsOfAFullDisk(String compiler) throws IOException {
    put("big.txt", "begin\n" + "writel('a');\n".repeat(400) + "end\n");
    hop("disk", "put", disk, Files.write(folder.resolve("FILLER"), new byte[80_000]));
    HopResult result = run(compiler, "BIG.TXT\nBIG.ASM\n");
    assertThat(result.out()).contains("disk is full").doesNotContain("Done");
    assertThat(result.status()).isEqualTo(1);
    assertThat(hop("disk", "check", disk).status()).isZero();
  }

  @Test
  void aDiskFromBuildBootsIntoItsProgram() throws IOException {
    Path source =
        Files.writeString(folder.resolve("t.ecom"), "var t[30000]; begin writel('booted') end");
    assertThat(hop("build", source, "-o", disk).status()).isZero();
    assertThat(hop("disk", "check", disk).status()).isZero();
    HopResult result = hop("run", disk, BOUND);
    assertThat(result.out()).isEqualTo("booted\n");
    assertThat(result.status()).isZero();
  }

  private void put(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    assertThat(hop("disk", "put", disk, file).status()).isZero();
  }

  private String type(String tool, String keys) {
    HopResult result = run(tool, keys);
    assertThat(result.err()).as(result.out()).isEmpty();
    return result.out();
  }

  private HopResult run(String tool, String keys) {
    Path program = Checkout.ROOT.resolve("stage2-output/atari/" + tool + ".xex");
    return hopTyping(keys, "run", program, "--disk", disk, BOUND);
  }
}
