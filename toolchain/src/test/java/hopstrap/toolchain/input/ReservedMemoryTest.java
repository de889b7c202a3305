package hopstrap.toolchain.input;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.atari.Xex;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each edge of the memory that docs/limits.md keeps from a program. */
class ReservedMemoryTest {
  private static final byte RTS = 0x60;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          osi,   00DF, 00E0, $00E0-$01FF holds the variables of the DOS
          osi,   0200, 01FF, $00E0-$01FF holds the variables of the DOS
          osi,   22FF, 2300, $2300-$3178 holds the DOS
          osi,   3179, 3178, $2300-$3178 holds the DOS
          osi,   BFFF, C000, $C000-$FFFF is not RAM
          atari, 06FF, 0700, $0700-$1CFB holds the DOS
          atari, 1CFC, 1CFB, $0700-$1CFB holds the DOS
          atari, BFFF, C000, does not fit in the Atari's RAM
          """)
  void aProgramRunsBesideIt(String machine, String free, String taken, String why)
      throws IOException {
    assertThat(hop("run", at(free), "--machine", machine)).isEqualTo(new HopResult(0, "", ""));
    assertRefused(hop("run", at(taken), "--machine", machine), why);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          t.os8, 0200, 00DF, cannot load below $0200
          t.os8, 22FF, 2300, $2300-$3178 holds the DOS
          t.65d, 3179, 3178, $2300-$3178 holds the DOS
          t.xex, 06FF, 0700, $0700-$1CFB holds the DOS
          t.xex, 1CFC, 1CFB, $0700-$1CFB holds the DOS
          t.atr, 0042, 0043, loader needs $0043-$0046
          t.atr, 0047, 0046, loader needs $0043-$0046
          t.atr, 06FF, 0700, loader needs $0700-$08FF
          t.atr, 0900, 08FF, loader needs $0700-$08FF
          """)
  void aProgramIsBuiltBesideIt(String name, String free, String taken, String why)
      throws IOException {
    Path out = folder.resolve(name);
    assertThat(hop("build", at(free), "-o", out)).isEqualTo(new HopResult(0, "", ""));
    byte[] built = Files.readAllBytes(out);
    assertRefused(hop("build", at(taken), "-o", out), why);
    assertThat(out).hasBinaryContent(built);
  }

  @Test
  void anXexThatWasMadeToRunWithoutADosStillDoes() throws IOException {
    Xex game = new Xex(List.of(new Xex.Segment(0x0700, new byte[] {RTS})));
    Path file = Files.write(folder.resolve("game.xex"), game.encode());
    HopResult result = hop("run", file);
    assertThat(result.status()).isZero();
    assertThat(result.err().lines()).hasSize(2).allMatch(line -> line.contains(": warning: "));
  }

  private static void assertRefused(HopResult result, String why) {
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("t.asm: error: ", why);
  }

  /** A program of one byte. */
  private Path at(String address) throws IOException {
    return Files.writeString(folder.resolve("t.asm"), "*=$" + address + "\nRTS\n");
  }
}
