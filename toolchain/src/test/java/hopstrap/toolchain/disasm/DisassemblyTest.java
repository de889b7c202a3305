package hopstrap.toolchain.disasm;

import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.Translators.SEED;
import static hopstrap.toolchain.testing.Translators.source;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Dasm;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisassemblyTest {
  @TempDir Path folder;

  /** The source, after checking that it gives the same bytes back. */
  private static String roundTrip(int address, byte[] bytes) {
    String text =
        Disassembly.of(List.of(new Segment(address, bytes)), List.of(address), Set.of(0xFFFC));
    Segment again = SEED.build(source("x.asm", text), Job.of(Target.BARE).withStrict(true)).image();
    assertThat(again.address()).isEqualTo(address);
    assertThat(again.bytes()).as(text).isEqualTo(bytes);
    return text;
  }

  private static String roundTrip(int address, String hex) {
    return roundTrip(address, HexFormat.of().parseHex(hex));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x0000, 0x00FE, 0x4000, 0xFFFD})
  void everyOpcodeComesBackWithEachKindOfOperand(int address) {
    for (int opcode = 0; opcode < 256; opcode++) {
      for (int operand : new int[] {0x0000, 0x007F, 0x0080, 0x00FE, 0x0100, 0xFFFF, address}) {
        roundTrip(address, new byte[] {(byte) opcode, (byte) operand, (byte) (operand >> 8)});
      }
    }
  }

  @Test
  void randomBytesComeBack() {
    Random random = new Random(6502);
    for (int size : new int[] {1, 2, 300, 300, 300, 5000, 0x10000}) {
      byte[] bytes = new byte[size];
      random.nextBytes(bytes);
      roundTrip(0, bytes);
      roundTrip(0x10000 - size, bytes);
    }
  }

  @Test
  void aLargeProgramStaysWithinTheAssemblersLimits() {
    String text = roundTrip(0x4000, "D0FE".repeat(4097));

    assertThat(text.lines().filter(line -> line.startsWith("L"))).hasSize(2500);
    assertThat(text.lines().filter(line -> line.contains("DC $D0,$FE"))).hasSize(1);
  }

  @Test
  void anAbsoluteAddressInPageZeroKeepsItsSize() {
    assertThat(roundTrip(0x4000, "AD1200A512")).contains("LDA.W $0012", "LDA $12");
  }

  @Test
  void whatNoAssemblerWouldGiveBackIsBytes() {
    assertThat(roundTrip(0x4000, "A712")).containsPattern("DC \\$A7,\\$12 +; 4000 LAX \\$12");
    assertThat(roundTrip(0, "D0F0")).containsPattern("DC \\$D0,\\$F0 +; 0000 BNE \\$FFF2");
  }

  @Test
  void aBranchIntoAnInstructionKeepsItsNumber() {
    assertThat(roundTrip(0x4000, "2CA901D0FC")).contains("BIT $01A9", "BNE $4001");
  }

  @Test
  void theCommandUndoesABuild() throws IOException {
    Path built = folder.resolve("hanoi.prg");
    Path text = folder.resolve("hanoi.asm");
    Path again = folder.resolve("again.prg");
    hop("build", Checkout.ROOT.resolve("examples/hanoi.ghp"), "--stage0", "-o", built);

    assertThat(hop("disasm", built, "-o", text)).isEqualTo(new HopResult(0, "", ""));
    assertThat(hop("build", text, "-o", again).status()).isZero();
    assertThat(again).hasSameBinaryContentAs(built);
    Snapshots.verify("hanoi", Files.readString(text));
  }

  @Test
  void dasmGivesTheSameBytes() throws Exception {
    byte[] bytes = new byte[8000];
    new Random(6502).nextBytes(bytes);

    assertThat(Dasm.bytes(roundTrip(0, bytes), folder)).isEqualTo(bytes);
  }

  @Test
  void andSoItDoesForTextsFillsAndVectors() throws Exception {
    byte[] bytes = ("`a text /* with */ stars" + "\177".repeat(40) + "\0\1\0\1").getBytes(US_ASCII);
    String text = roundTrip(0x10000 - bytes.length, bytes);

    assertThat(text).contains("DC \"a text /\"", "DS 40,$7F", "DC.W $0100");
    assertThat(Dasm.bytes(text, folder)).isEqualTo(bytes);
  }

  @Test
  void aProgramOfMoreLinesThanASourceMayHaveIsBytes() {
    assertThat(roundTrip(0, "E8".repeat(0x10000)).lines()).hasSizeLessThan(3000);
  }

  /** The source of an XEX file, after checking that it builds that file again. */
  private String xexRoundTrip(String segments) throws IOException {
    Path file = Files.write(folder.resolve("x.xex"), HexFormat.of().parseHex("FFFF" + segments));
    Path text = folder.resolve("x.asm");
    Path again = folder.resolve("again.xex");

    assertThat(hop("disasm", file, "-o", text)).isEqualTo(new HopResult(0, "", ""));
    assertThat(hop("build", text, "-o", again).status()).isZero();
    assertThat(again).hasSameBinaryContentAs(file);
    return Files.readString(text);
  }

  @Test
  void anXexComesBackWithItsSegmentsInOrder() throws Exception {
    String text = xexRoundTrip("0030023000A960" + "0020032020013060" + "E002E1020020");

    assertThat(text).contains("DC.W L2000", "only with -f2").doesNotContain(";#overlay");
    assertThat(Dasm.segments(text, folder))
        .asHexString()
        .isEqualTo("0030030000A960" + "0020040020013060" + "E00202000020");
  }

  @Test
  void anXexBelowTheDossEndBuildsAndRunsAgain() throws Exception {
    String text = xexRoundTrip("00100210A90160" + "E002E1020010");

    assertThat(hop("build", folder.resolve("x.asm"), "-o", folder.resolve("y.xex")).err())
        .contains("y.xex: warning: it is loaded over the DOS");
    assertThat(hop("run", folder.resolve("x.asm"), "--machine", "atari").status()).isZero();
    assertThat(Dasm.bytes(text, folder)).asHexString().isEqualTo("A90160");
  }

  @ParameterizedTest
  @CsvSource({
    "two stages at one address, 002002204C0020 E202E3020020 002002204C0020 E202E3020020",
    "beneath the ROM, 00E000E060 E002E10200E0"
  })
  void soDoesOneThatLoadsOverSomethingElse(String what, String segments) throws IOException {
    assertThat(xexRoundTrip(segments.replace(" ", ""))).as(what).startsWith(";#overlay");
  }

  @Test
  void andOneWithMoreSegmentsThanTheAssemblerChecks() throws IOException {
    StringBuilder segments = new StringBuilder();
    for (int page = 0x40; page < 0xC0; page++) {
      segments.append("00%1$02X00%1$02X6080%1$02X80%1$02X60".formatted(page));
    }
    assertThat(xexRoundTrip(segments + "E002E1020040")).startsWith(";#overlay");
  }

  @Test
  void aStartTellsWhereTheCodeIs() throws IOException {
    Path file = Files.write(folder.resolve("x.bin"), HexFormat.of().parseHex("2CA90160"));

    assertThat(hop("disasm", file, "--load", "400", "--start", "401").out()).contains("LDA #$01");
    assertThat(hop("disasm", file, "--load", "400", "--start", "404").err())
        .startsWith("--start 0404 is outside the program");
  }

  @Test
  void aBinaryMustHaveAPlaceInMemory() throws IOException {
    Path file = Files.write(folder.resolve("x.bin"), new byte[2]);

    assertThat(hop("disasm", file).err()).startsWith("A raw binary needs --load");
    assertThat(hop("disasm", file, "--load", "FFFF"))
        .isEqualTo(new HopResult(1, "", file + ": error: the program goes past $FFFF\n"));
    assertThat(hop("disasm", file, "--load", "0", "-o", file).status()).isEqualTo(2);
  }
}
