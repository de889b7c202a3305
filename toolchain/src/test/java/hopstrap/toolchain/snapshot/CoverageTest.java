package hopstrap.toolchain.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.HopResult;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageTest {
  @TempDir Path path;

  /** Each program has a line that is no code, one that runs twice, and one that never runs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a.asm | \" *= $4000 / LDX #2 /L DEX / BNE L / RTS / NOP / .BYTE 'A ADC EOR'\" | 3 | 6 | 7",
        "a.c02 | #include <system.h02> /char n; /void main() { for (n = 0; n < 2; n++) { /putchr(65); /} if (n = 9) { /putchr(66); /} } | 4 | 6 | 2",
        "a.mpas | PROGRAM P; /VAR n: BYTE; /BEGIN n := 0; WHILE n < 2 DO BEGIN /n := n + 1; /END; IF n = 9 THEN BEGIN /n := 0; /END END. /{ } | 4 | 6 | 8",
        "a.sim | ; twice / LDA #0002 / SBC #0001 / BNE #0002 / JMP #0006 / TAX / TAY | 3 | 6 | 1"
      })
  void aProgramsLinesAreCounted(String name, String lines, int twice, int never, int data) {
    Folder folder = new Folder(path).with(name, lines.replace(" /", "\n") + "\n");
    folder.with("a.options", name.endsWith("asm") || name.endsWith("c02") ? "--machine atari" : "");
    HopResult result = folder.test("--approve", "--uncovered", "--coverage", path.resolve("lcov"));

    assertThat(folder.read(name + ".approved.txt")).contains("end: finished");
    assertThat(result.out().lines().filter(line -> line.startsWith(name + ":")))
        .singleElement()
        .asString()
        .startsWith(name + ":" + never + ": ");
    assertThat(folder.read("lcov"))
        .startsWith("TN:\nSF:" + path.resolve(name) + "\n")
        .contains("DA:" + twice + ",2\n", "DA:" + never + ",0\n")
        .doesNotContain("DA:" + data + ",")
        .endsWith("end_of_record\n");
  }

  @Test
  void aRefusedProgramReachesSomeOfItsCompilersErrors() {
    Folder folder =
        new Folder(path).with("a.mpas", "PROGRAM P; BEGIN x END.").with("a.small", "begin x end");
    HopResult result = folder.test("--approve", "--cover", "micropascal,small");

    assertThat(result.out())
        .as(result.err())
        .containsPattern("(?m)^micropascal +[\\d,]+ +[\\d,]+ +\\d\\d\\.\\d%$")
        .containsPattern("micropascal/errors.mpas +\\d+ +\\d+ +\\d\\d\\.\\d%")
        .containsPattern("small/errors.small +\\d+ +\\d+ +\\d\\d\\.\\d%")
        .containsPattern("small/conditions.small +\\d+ +\\d+ +0\\.0%")
        .doesNotContain("assembler");
  }

  @Test
  void whatCannotBeCountedIsRefused() {
    Folder folder = new Folder(path);
    assertThat(folder.test("--cover", "basic").err()).contains("grasshopper", "not 'basic'");
    assertThat(folder.test("--cover", "c02", "--stage0").status()).isEqualTo(2);
  }
}
