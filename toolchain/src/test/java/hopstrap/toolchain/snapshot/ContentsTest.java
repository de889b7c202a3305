package hopstrap.toolchain.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.atari.Atascii;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a snapshot holds. */
class ContentsTest {
  private static final String ATARI = "--machine atari ";

  @TempDir Path path;

  private String snapshot(String name, String source, String options) {
    return new Folder(path).snapshot(name, source, options);
  }

  @Test
  void aRefusalNamesItsFileFromTheTestsFolder() {
    new Folder(path).with("lib/bad.asm", " LDA (\n");
    assertThat(
            snapshot(
                "t/a.asm",
                " PROCESSOR 6502\n ORG $4000\n INCLUDE \"bad.asm\"\n",
                ATARI + "-I ../lib"))
        .startsWith("end: refused\ndiagnostics:\n  ../lib/bad.asm:1:");
  }

  @Test
  void extrasComeOnRequest() {
    String source = " *= $4000\n INC N+1\n RTS\nN .WORD 44\nT .BYTE 1,2,3\n";
    assertThat(
            snapshot(
                "a.asm",
                source,
                "--machine bare --show size,bytes,cycles --until 4003 --print n,T,T:1"))
        .isEqualTo(
            """
            end: finished
            variables:
              n = 2C 01 (300)
              T = 01 02 03
              T = 01 (1)
            cycles: 6
            size: 9
            bytes:
              4000  EE 05 40 60 2C 00 01 02 03
            """);
  }

  @Test
  void neitherTheCodeNorAFaultTellsHowLargeTheLibraryIs() {
    String source = "#include <system.h02>\n#include \"stop.h02\"\nvoid main() { stop(); }\n";
    new Folder(path).with("stop.h02", "void stop();\n").with("stop.a02", "STOP BRK\n");
    assertThat(snapshot("a.c02", source, ATARI + "--show code"))
        .startsWith("end: failed\n")
        .contains("BRK at stop.a02:1", "JSR STOP")
        .doesNotContain("PUTCHR");
  }

  @Test
  void theCodeLeavesOutTheHeaderThatAnOptionPutsFirst() {
    new Folder(path).with("own.h02", "void stop();\n").with("own.a02", " ORG $4000\nSTOP RTS\n");
    assertThat(snapshot("a.c02", "stop();\n", "--header own --compile-only --show code"))
        .isEqualTo("end: compiled\ncode:\n  ;1: stop();\n    JSR STOP\n  ;#end\n  L_END\n");
  }

  @Test
  void aLoopEndsAtALimitAndKeepsTheStartOfItsOutput() {
    String loop = "PROGRAM P; BEGIN WHILE 1 = 1 DO WRITE(0, 'x') END.";
    assertThat(snapshot("a.mpas", loop, "--max-cycles 100000 --show cycles"))
        .isEqualTo(
            "end: stopped at the cycle limit\noutput:\n  "
                + "x".repeat(1000)
                + "\n\\ no line end\n");
    assertThat(snapshot("b.asm", " *= $4000\nL INC $4100,X\n JMP L\n", ATARI))
        .isEqualTo("end: stopped at the cycle limit\n");
  }

  @Test
  void aProgramNeedNotRun() {
    assertThat(snapshot("a.mpas", Folder.printing("a"), "--compile-only"))
        .isEqualTo("end: compiled\n");
    assertThat(snapshot("b.asm", " *= $4000\n BRK\n", ATARI + "--build-only"))
        .isEqualTo("end: built\n");
  }

  @Test
  void whatARunWritesIsShownAndNeverSaved() throws IOException {
    Path image = path.resolve("work.atr");
    new Folder(path).with("drive/NOTES", "a").with("a.input", "notes\r\ncopy\r\n");
    HopResult.hop("disk", "new", image);
    HopResult.hop("disk", "put", image, path.resolve("drive/NOTES"), "--text");
    Files.write(path.resolve("drive/NOTES"), Atascii.text(List.of("a")));
    byte[] before = Files.readAllBytes(image);
    String source = Files.readString(Checkout.ROOT.resolve("examples/number.c02"));

    for (String disk : List.of("work.atr", "drive")) {
      Files.deleteIfExists(path.resolve("a.c02.approved.txt"));
      assertThat(snapshot("a.c02", source, ATARI + "--show files --disk " + disk))
          .endsWith("Lines: 1\nfile 1:COPY, text:\n      1 a\n");
    }
    assertThat(image).hasBinaryContent(before);
    assertThat(path.resolve("drive").toFile().list()).containsOnly("NOTES");
  }
}
