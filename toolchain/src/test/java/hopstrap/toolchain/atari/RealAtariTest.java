package hopstrap.toolchain.atari;

import static hopstrap.toolchain.testing.HopResult.BOUND;
import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.atari.Xex;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tools meet on a real Atari: its DOS, BASIC, another program's memory, small disks. */
class RealAtariTest {
  private static final String MORE = "\u0019";
  private static final Path ASSEMBLER = tool("assembler");

  @TempDir Path drive;

  /** DOS 2 repeats the last sector of a file of 251 to 375 bytes that is read 250 at a time. */
  @ParameterizedTest
  @ValueSource(ints = {250, 261, 375, 376})
  void nothingIsReadAfterTheEnd(int length) throws IOException {
    String origin = " *=$3000\n";
    put("T", origin + "\n".repeat(length - origin.length() - 5) + " NOP\n");
    assertThat(type(ASSEMBLER, "T\nT.XEX\n\n")).contains("Done.");
    assertThat(code()).containsExactly(0xEA);
  }

  @Test
  void smallStartsWithAnythingInPageZero() throws IOException {
    put("T", "var n; begin n=5 end\n");
    type(tool("small"), "T\nCLEAN\n");
    byte[] sevens = new byte[128];
    Arrays.fill(sevens, (byte) 7);
    assertThat(type(after(0x80, sevens, tool("small")), "T\nDIRTY\n")).contains("Done.");
    assertThat(drive.resolve("DIRTY")).hasSameBinaryContentAs(drive.resolve("CLEAN"));
  }

  /** BASIC leaves $9C as the high byte of MEMTOP. */
  @ParameterizedTest
  @CsvSource({"0x9C, 2000", "0x90, 1500"})
  void theAssemblerMakesDoWithLessMemory(int top, int names) throws IOException {
    Path assembler = after(0x02E6, new byte[] {(byte) top}, ASSEMBLER);
    String most =
        IntStream.range(0, names).mapToObj(i -> "N" + i + "=" + i + "\n").collect(joining());
    put("T", most + " *=$3000\n .WORD N1234\n");
    assertThat(type(assembler, "T\nT.XEX\n\n")).contains(names + " of " + names + ".");
    assertThat(code()).containsExactly(0xD2, 0x04);
    put("T", most + "MORE=0\n");
    assertThat(type(assembler, "T\nT.XEX\n\n")).contains("the table of names is full");
  }

  @Test
  void aTextInPartsIsReadAsOne() throws IOException {
    put("T.1", " *=$3000\n LDA #1\n" + MORE);
    put("T.2", MORE);
    put("T.3", " BEQ L\nL RTS\n");
    assertThat(type(ASSEMBLER, "T.#\nT.XEX\n\n")).contains("Done.").doesNotContain("Drive");
    assertThat(code()).containsExactly(0xA9, 0x01, 0xF0, 0x00, 0x60);

    put("T.3", " LDA\n");
    assertThat(type(ASSEMBLER, "T.#\nT.XEX\n\n")).contains("D1:T.3:3:");
  }

  @Test
  void aMissingPartIsAskedForUntilThereIsNoAnswer() throws IOException {
    put("T.1", " *=$3000\n RTS\n" + MORE);
    assertThat(type(ASSEMBLER, "T.#\nT.XEX\n\n1\nD2\n2\n\n"))
        .endsWith("Drive for T.2? ".repeat(4) + "error: D2:T.2: no drive was named\n");
    assertThat(drive.resolve("T.XEX")).doesNotExist();

    put("T.9", " *=$3000\n RTS\n" + MORE);
    assertThat(type(ASSEMBLER, "T.9\nT.XEX\n\n")).contains("only the parts 1 to 8 can go on");
  }

  @ParameterizedTest
  @CsvSource({
    "ffff0030003060, 'it sets neither RUNAD nor INITAD, so a real DOS would load it and not start it'",
    "ffff0007000760e002e1020007, 'it is loaded over the DOS, so a real DOS may crash before it starts it'"
  })
  void aFileThatNoDosWouldStartRunsWithAWarning(String bytes, String warning) throws IOException {
    Path file = Files.write(drive.resolve("t.xex"), HexFormat.of().parseHex(bytes));
    assertThat(hop("run", file))
        .isEqualTo(new HopResult(0, "", file + ": warning: " + warning + "\n"));

    Path disk = drive.resolve("t.atr");
    hop("disk", "new", disk);
    hop("disk", "put", disk, file, "AUTORUN.SYS");
    hop("disk", "put", disk, file, "DOS.SYS");
    assertThat(hop("run", disk))
        .isEqualTo(new HopResult(0, "", disk + ": warning: AUTORUN.SYS: " + warning + "\n"));
  }

  private static Path tool(String name) {
    return Checkout.ROOT.resolve("stage2-output/atari/" + name + ".xex");
  }

  /** A tool that is loaded after some bytes have been stored at an address. */
  private Path after(int address, byte[] bytes, Path tool) throws IOException {
    List<Xex.Segment> segments = new ArrayList<>(List.of(new Xex.Segment(address, bytes)));
    segments.addAll(Xex.decode(Files.readAllBytes(tool)).segments());
    return Files.write(drive.resolve("tool.xex"), new Xex(segments).encode());
  }

  /** The bytes of T.XEX, which must have one segment after its RUNAD. */
  private byte[] code() throws IOException {
    List<Xex.Segment> segments = Xex.decode(Files.readAllBytes(drive.resolve("T.XEX"))).segments();
    assertThat(segments).hasSize(2);
    return segments.get(1).bytes();
  }

  private void put(String name, String text) throws IOException {
    Files.writeString(drive.resolve(name), text.replace('\n', '\u009B'), ISO_8859_1);
  }

  private String type(Path tool, String keys) {
    return hopTyping(keys, "run", tool, "--disk", drive, BOUND).out();
  }
}
