package hopstrap.toolchain.cli;

import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code hop compile}, {@code build} and {@code run}, as a user meets them. */
class HopTest {
  private static final Path HELLO = Checkout.ROOT.resolve("examples/hello.ghp");
  private static final String ECHO = " *= $4000\nGET JSR $2340\n CMP #'.\n BNE GET\n RTS\n";

  @TempDir Path folder;

  @Test
  void compileWritesTheSameTextWhereverItIsAskedTo() throws IOException {
    HopResult hosted = hop("compile", HELLO);
    assertThat(hosted.out()).startsWith("        *= $4000\n").endsWith(".END\n");
    assertThat(hop("compile", "--stage0", HELLO)).isEqualTo(hosted);
    Path out = folder.resolve("hello.asm");
    assertThat(hop("compile", HELLO, "-o", out)).isEqualTo(new HopResult(0, "", ""));
    assertThat(Files.readString(out)).isEqualTo(hosted.out());
    assertThat(hop("run", out).out()).isEqualTo("Hello, world.\n");
  }

  @Test
  void theEndingPicksTheFormat() throws IOException {
    Path source = file("two.asm", " *= $0302\n .BYTE $AB\n *= $0300\n NOP\n");
    assertThat(built(source, "a.bin")).hasBinaryContent(HexFormat.of().parseHex("EA00AB"));
    assertThat(built(source, "a.PRG")).hasBinaryContent(HexFormat.of().parseHex("0003EA00AB"));
    assertThat(Files.readString(built(source, "a.lod"))).isEqualTo(".0302/AB\r.0300/EA\r.0302G");
    assertThat(hop("build", source, "-o", folder.resolve("a.exe")).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hello.os8", "hello.65d"})
  void aBuiltDiskBootsIntoItsProgram(String name) {
    Path disk = built(HELLO, name);
    assertThat(hop("disk", "check", disk).status()).isZero();
    HopResult result = hopTyping("XQT AUTO\r\n", "run", disk);
    assertThat(result.out()).isEqualTo("Hello, world.\n\nA*XQT AUTO\nHello, world.\n\nA*");
    assertThat(result.status()).isZero();
  }

  @Test
  void aBinaryRunsFromItsAddress() {
    assertThat(hop("run", built(HELLO, "h.bin"), "--load", "4000").out()).startsWith("Hello");
    assertThat(hop("run", built(HELLO, "h.prg")).out()).startsWith("Hello");
    assertThat(hop("run", folder.resolve("h.bin")).status()).isEqualTo(2);
  }

  @Test
  void startUntilAndStatsCountExactCycles() throws IOException {
    Path binary = built(file("n.asm", " *= $200\n BRK\n NOP\n NOP\nSELF JMP SELF\n"), "n.bin");
    assertThat(
            hop(
                "run",
                binary,
                "--machine",
                "bare",
                "--load",
                "$200",
                "--start",
                "201",
                "--until",
                "0x203",
                "--stats"))
        .isEqualTo(new HopResult(0, "", "cycles: 4\n"));
  }

  @Test
  void listingAndSymbolsDescribeTheProgram() throws IOException {
    Path listing = folder.resolve("e.lst");
    Path symbols = folder.resolve("e.lbl");
    Path out = folder.resolve("e.bin");
    hop("build", file("e.asm", ECHO), "-o", out, "--listing", listing, "--symbols", symbols);
    assertThat(listing).content().contains("4000  20 40 23     GET JSR $2340\n");
    assertThat(symbols).content().isEqualTo("al C:4000 .GET\n");
  }

  @Test
  void standardInputIsTheKeyboard() throws IOException {
    Path echo = file("echo.asm", ECHO);
    assertThat(hopTyping("ab.c", "run", echo)).isEqualTo(new HopResult(0, "ab.", ""));
    HopResult cutShort = hopTyping("ab", "run", echo);
    assertThat(cutShort.status()).isEqualTo(1);
    assertThat(cutShort.err()).contains("the input has ended");
  }

  @Test
  void aProgramThatFailsOrNeverEndsIsStopped() throws IOException {
    HopResult jam = hop("run", file("jam.asm", " *= $4000\n NOP\n .BYTE 2\n"));
    assertThat(jam.status()).isEqualTo(1);
    assertThat(jam.err()).contains("jammed", "$4001");
    Path forever = file("loop.ghp", "program $4000; begin loop endloop end");
    assertThat(hop("run", forever, "--max-cycles", 10_000).status()).isEqualTo(3);
  }

  @Test
  void aProgramMayNotOverwriteTheDos() throws IOException {
    Path low = file("low.ghp", "program $2400; begin end");
    assertThat(hop("run", low).err()).contains("$2300-$3178 holds the DOS");
    assertThat(hop("build", low, "-o", folder.resolve("low.os8")).status()).isEqualTo(1);
    assertThat(hop("run", low, "--machine", "bare").status()).isZero();
  }

  @Test
  void aDiskKeepsWhatAGoodRunWroteAndNothingElse() throws IOException {
    Path disk = folder.resolve("data.os8");
    hop("disk", "new", disk);
    hop("disk", "put", disk, "--empty", "DATA");
    byte[] before = Files.readAllBytes(disk);
    String save =
        " *= $4000\n LDA #2\n JSR $26BC\n LDA #1\n STA $265E\n STA $265F\n LDA #0\n STA $FE\n"
            + " LDA #$40\n STA $FF\n JSR $2C3A\n";

    HopResult failed =
        hop("run", file("bad.asm", save + " LDA #$99\n JSR $26BC\n"), "--disk", disk);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).contains("ERR #8");
    assertThat(disk).hasBinaryContent(before);

    assertThat(hop("run", file("good.asm", save + " RTS\n"), "--disk", disk).status()).isZero();
    assertThat(Files.readAllBytes(disk)).isNotEqualTo(before);
  }

  @Test
  void anotherRomCanBeGiven() throws IOException {
    Path rom = Checkout.ROOT.resolve("stage2-output/osi/rom.bin");
    assertThat(hop("run", HELLO, "--rom", rom).out()).isEqualTo("Hello, world.\n");
    assertThat(hop("run", HELLO, "--rom", file("short.rom", "x")).err()).contains("this one has 1");
  }

  @Test
  void aDiagnosticNamesThePartAndShowsItsLine() throws IOException {
    file("head.ghp", "program $4000;\nbegin\n");
    Path body = file("body.ghp", "\tinc X;\n\tinc COUNT\nend");
    HopResult result = hop("compile", file("all.parts", "# two\nhead.ghp\n\nbody.ghp\n"));
    String report = ":2:6: error: 'COUNT' is not declared (#23)\n\tinc COUNT\n\t    ^\n";
    assertThat(result).isEqualTo(new HopResult(1, "", body + report));
    assertThat(hop("compile", file("bad.parts", "head.ghp\ngone.ghp")).err())
        .contains("bad.parts:2:1: error: there is no file");
  }

  @Test
  void theAssemblersErrorPointsIntoTheInsert() throws IOException {
    Path source = file("t.ghp", "program $4000;\nbegin\n  inc X; [LDA NOPE]\nend");
    Path out = file("t.bin", "old");
    HopResult result = hop("build", source, "-o", out);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith(source + ":3:15: error: ").contains("NOPE");
    assertThat(out).hasContent("old");
  }

  @Test
  void noOutputIsWrittenUnlessAllCanBe() throws IOException {
    Path source = file("e.asm", ECHO);
    Path listing = folder.resolve("e.lst");
    HopResult result = hop("build", source, "--listing", listing, "-o", folder.resolve("no/e.bin"));
    assertThat(result.err()).contains("no such folder");
    assertThat(listing).doesNotExist();
    assertThat(hop("compile", source, "-o", source).status()).isEqualTo(2);
  }

  @Test
  void theDebuggerRefusesAMachineWithNo6502() throws IOException {
    HopResult result = hop("debug", file("a.bin", "d"), "--load", 0, "--machine", "intcode");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("The intcode machine has no 6502 to debug");
  }

  @Test
  void mistakesOnTheCommandLineAreExplained() {
    assertThat(hop("compile", folder.resolve("gone.ghp")).err()).contains("no such file");
    assertThat(hop("compile", "notes.txt").err()).contains(".ghp");
    for (List<String> arguments :
        List.of(
            List.<String>of(),
            List.of("fly"),
            List.of("build", "a.ghp"),
            List.of("run", "a.ghp", "--machine", "vax"),
            List.of("run", "a.bin", "--load", "10000"),
            List.of("run", "a.os8", "--machine", "bare"))) {
      assertThat(hop(arguments.toArray()).status()).as("%s", arguments).isEqualTo(2);
    }
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path built(Path source, String name) {
    assertThat(hop("build", source, "-o", folder.resolve(name)))
        .isEqualTo(new HopResult(0, "", ""));
    return folder.resolve(name);
  }
}
