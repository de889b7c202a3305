package hopstrap.toolchain.library;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Translators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The .prg of examples/c64, on the bare machine with stand-ins for BASIC and the KERNAL. */
class CommodoreExampleTest {
  private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/c64/tables.c02");

  /**
   * SYS, CHROUT and GETIN around the program's bytes. The console is PETSCII: a letter shows as it
   * would with the small letters chosen, cursor left as {@code <}, and that choice as {@code ^}.
   */
  private static final String COMMODORE =
      """
        PROCESSOR 6502
        ORG $C000
        JSR %s
        LDA #$24      ; shows that the program has come back
        STA $F001
        BRK
      CHROUT PHA
        STX $C800
        TAX
        LDA SCREEN,X
        STA $F001
        LDX $C800
        PLA
        RTS
      GETIN LDX #$55
        LDY #$55
        LDA $F004
        RTS
      SCREEN HEX %s
        ORG $FFD2
        JMP CHROUT
        ORG $FFE4
        JMP GETIN
        ORG $0801
      %s
      """;

  private static int shown(int petscii) {
    if (petscii >= 'A' && petscii <= 'Z') {
      return Character.toLowerCase(petscii);
    }
    if (petscii >= 0xC1 && petscii <= 0xDA) {
      return petscii - 0x80;
    }
    return switch (petscii) {
      case 13 -> '\n';
      case 14 -> '^';
      case 0x9D -> '<';
      default -> petscii >= ' ' && petscii <= '@' ? petscii : '~';
    };
  }

  @Test
  void theProgramRunsFromItsSysLineAndReturnsToBasic(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("tables.prg");
    assertThat(HopResult.hop("build", EXAMPLE, "--header", "c64", "-o", file))
        .isEqualTo(new HopResult(0, "", ""));
    byte[] prg = Files.readAllBytes(file);
    // The load address, the link to the next line, the number 10, and the token of SYS.
    assertThat(prg).startsWith(0x01, 0x08, 0x0B, 0x08, 10, 0, 0x9E);
    assertThat(Arrays.copyOfRange(prg, 11, 14)).containsOnly(0);

    String machine =
        COMMODORE.formatted(
            new String(prg, 7, 4, US_ASCII),
            HexFormat.of()
                .formatHex(LibraryRig.table(256, CommodoreExampleTest::shown))
                .replaceAll(".{64}(?=.)", "$0\n  HEX "),
            HexFormat.of().withPrefix("  HEX ").withSuffix("\n").formatHex(prg, 2, prg.length));
    Program program =
        Translators.SEED.build(Translators.source("c64.asm", machine), Job.of(Target.BARE));
    String table =
        IntStream.rangeClosed(1, 12)
            .mapToObj(n -> "%3d x 255 = %5d\n".formatted(n, n * 255))
            .collect(joining());
    assertThat(Translators.run(program, Target.BARE, "TEN\n256\u00145\n\u0003"))
        .isEqualTo(
            "^Which table? ten\nA number from 0 to 255, please.\nWhich table? 256< <5\n"
                + table
                + "Which table? \n$");
  }

  @Test
  void theSameSourceRunsWithAnotherHeader() {
    assertThat(HopResult.hopTyping("3\n\n", "run", EXAMPLE, "--header", "system").out())
        .contains(" 12 x 3 =    36\n");
  }
}
