package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.DiskSize;
import hopstrap.disk.FileHeader;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** The numbers, the memory and the binary output of tool.h02 and binary.h02 on the OSI. */
class ToolRoutinesTest {
  private static ToolRig osi(String body) {
    ToolRig osi =
        new ToolRig(
            ToolRig.build("#include <binary.h02>\nchar i, j;\nvoid main() {\n" + body + "\n}"));
    byte[] loader = ToolRig.SYSTEM.stage().program(Target.OSI, "loader").image().bytes();
    osi.a.write("LOADER", FileHeader.wrap(DiskSize.EIGHT_INCH, loader));
    return osi;
  }

  @Test
  void numbersHaveNoPadding() {
    StringBuilder body = new StringBuilder();
    String numbers = "0 9 10 100 255 256 999 1000 1005 9999 10000 10240 65535 ";
    for (String number : numbers.strip().split(" ", -1)) {
      int value = Integer.parseInt(number);
      body.append("outdec(0, %d, %d); out(' ');".formatted(value >> 8, value & 0xFF));
    }
    assertThat(osi(body + "outhex(0); outhex($9A); outhex($FF);").run(""))
        .isEqualTo(numbers + "009AFF");
  }

  @Test
  void theLongestStringIsWrittenWhole() {
    assertThat(osi("outs(\"" + "ab".repeat(127) + "c\");").run("")).hasSize(255).endsWith("bc");
  }

  @Test
  void aToolQuitsFromAnyDepth() {
    String tool =
        """
        void inner() { out('a'); outeol(); out('b'); quit(); }
        void main() { inner(); out('c'); }
        """;
    assertThat(new ToolRig(ToolRig.build(tool)).run("")).isEqualTo("a\nb");
  }

  @Test
  void thePointersReachAcrossPages() {
    String body =
        """
        point(&page1); step(200); step(100); poke('a', 255);
        out(page3[43]);
        altlo = ptrlo; althi = ptrhi; poke2('b', 0);
        out(peek(0)); out(peek2(255));
        """;
    assertThat(osi(body).run("")).isEqualTo("aba");
  }

  @Test
  void freeMemoryBeginsAfterTheProgram() {
    Program tool = ToolRig.build("void main() { outhex(memlo); outhex(memhi); }");
    assertThat(new ToolRig(tool).run(""))
        .isEqualTo("%02XBC".formatted(tool.image().end() / 256 + 1));
  }

  @Test
  void piecesCarryTheirAddresses() {
    ToolRig osi =
        osi(
            """
            bincre(#PIECES, "OUT");
            binorg(0, $12, $FF); binput(10); binorg(0, $13, 0); binput(13);
            binorg(0, 9, 9); binorg(0, 2, 0);
            i = 0; do { binput(0); i++; } while (i);
            binend();
            """);
    assertThat(osi.run("")).isEmpty();
    assertThat(HexFormat.of().formatHex(FileHeader.unwrap(osi.a.read("OUT"))))
        .isEqualTo("02ff120a0d" + "ff0002" + "00".repeat(255) + "01ff0200" + "00");
  }

  @Test
  void aRunnerIsTheFileThatTheHostWouldMakeAndRuns() {
    ToolRig osi =
        osi(
            """
            bincre(#RUNNER, "OUT");
            binorg(0, $50, $F0); binput($4C); binput($10); binput($70);
            binorg(0, $70, $10); binput($A9); binput('!');
            binput($20); binput($43); binput($23); binput($4C); binput($51); binput($2A);
            binend();
            """);
    assertThat(osi.run("")).isEmpty();
    byte[] bytes = Arrays.copyOf(HexFormat.of().parseHex("4c1070"), 0x7018 - 0x50F0);
    System.arraycopy(HexFormat.of().parseHex("a9212043234c512a"), 0, bytes, bytes.length - 8, 8);
    assertThat(osi.a.read("OUT"))
        .startsWith(ToolRig.SYSTEM.programFile("out", Program.of(new Segment(0x50F0, bytes))));
    assertThat(osi.operator.type("XQT OUT\n")).startsWith("XQT OUT\n!");
  }

  @Test
  void aRunnerNeedsBytesInAscendingOrderAndTheLoader() {
    String begin = "bincre(#RUNNER, \"OUT\");";
    assertThat(osi(begin + "binend();").run("")).isEqualTo("error: OUT: there is nothing to run");
    ToolRig osi = osi(begin + "binorg(0, $50, 1); binput(0);".repeat(2) + "binend();");
    assertThat(osi.run("")).isEqualTo("error: OUT: to be run, its origins must ascend");
    osi.a.write("LOADER", ToolRig.packed("ab".repeat(200)));
    assertThat(osi.run("")).isEqualTo("error: LOADER is not the loader");
    osi.a.delete("LOADER");
    assertThat(osi.run("")).isEqualTo("error: LOADER: there is no such file");
  }
}
