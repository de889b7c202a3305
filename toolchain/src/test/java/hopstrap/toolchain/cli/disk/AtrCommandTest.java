package hopstrap.toolchain.cli.disk;

import static hopstrap.toolchain.testing.HopResult.BOUND;
import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on ATR images and XEX files, sound and damaged. */
class AtrCommandTest {
  private static final String SOURCE = " *=$2000\n\n RTS\n";

  @TempDir Path folder;

  private final byte[] binary = new byte[300];

  /** A disk with the text HELLO.ASM in sector 4, and GAME.BIN in sectors 5 to 7. */
  @BeforeEach
  void makeDisk() throws IOException {
    new Random(1).nextBytes(binary);
    Files.writeString(path("hello.asm"), SOURCE);
    Files.write(path("game.bin"), binary);
    succeed("disk new d.atr");
    succeed("disk put d.atr hello.asm");
    succeed("disk put d.atr game.bin");
  }

  @Test
  void filesComeBackFromAnyDensity() {
    succeed("disk convert d.atr e.atr --density double");
    assertThat(succeed("disk ls e.atr"))
        .isEqualTo(
            """
            NAME          SECTORS   BYTES  CONTENTS
            HELLO.ASM           1      15  text, 3 lines
            GAME.BIN            2     300  binary
            double density, 704 sectors free
            """);
    succeed("disk get e.atr --all -o all.out");
    assertThat(path("all.out/HELLO.ASM")).content().isEqualTo(SOURCE);
    assertThat(path("all.out/GAME.BIN")).hasBinaryContent(binary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          disk put d.atr game.bin TOOLONGNAME | 'TOOLONGNAME' is no name for DOS 2
          disk put d.atr game.bin --tracks 2  | --tracks is for an OSI disk
          disk rm d.atr GAME.BIN NONE         | there is no file NONE
          disk convert d.atr d.os8            | an image of this Atari disk needs a name
          run d.atr                           | it does not boot
          """)
  void aFailedCommandSaysWhyAndChangesNothing(String command, String message) throws IOException {
    byte[] before = Files.readAllBytes(path("d.atr"));
    assertThat(fail(command)).startsWith("d.atr: error: " + message);
    assertThat(path("d.atr")).hasBinaryContent(before);
  }

  @Test
  void damageIsReportedAndTheSoundFilesAreSaved() throws IOException {
    patch(offset(4) + 126, "\4");
    patch(offset(360) + 3, "\0");
    String loop = "d.atr: error: sector 4: it leads to sector 4 again (HELLO.ASM)\n";
    assertThat(fail("disk check d.atr"))
        .isEqualTo(loop + "d.atr: error: sector 360: it counts 512 free sectors, but marks 703\n");
    assertThat(succeed("disk ls d.atr")).containsPattern("HELLO.ASM +1 +damaged");
    assertThat(fail("disk get d.atr --all -o all.out")).isEqualTo(loop);
    assertThat(path("all.out").toFile().list()).containsExactly("GAME.BIN");
    assertThat(path("all.out/GAME.BIN")).hasBinaryContent(binary);
  }

  @ParameterizedTest
  @CsvSource({"16, 1", "20000, 157", "92175, 720"})
  void aTruncatedImageIsNamedByEveryCommandAndNeverRewritten(int length, int sector)
      throws IOException {
    Files.write(path("d.atr"), Arrays.copyOf(Files.readAllBytes(path("d.atr")), length));
    for (String command :
        List.of(
            "disk ls d.atr",
            "disk check d.atr",
            "disk put d.atr game.bin",
            "disk rm d.atr GAME.BIN",
            "disk convert d.atr e.atr",
            "disk get d.atr --all -o all.out",
            "run d.atr",
            "run hello.asm --machine atari --disk d.atr")) {
      assertThat(fail(command))
          .as(command)
          .startsWith("d.atr: error: the image is cut short at sector " + sector + " of 720");
    }
    assertThat(path("d.atr")).hasSize(length);
    assertThat(run("disk get d.atr HELLO.ASM").out()).isEqualTo(sector > 368 ? SOURCE : "");
  }

  @Test
  void anImageThatHasLostItsMarkIsStillKnownByItsEnding() throws IOException {
    patch(0, "\0");
    assertThat(fail("disk check d.atr"))
        .isEqualTo("d.atr: error: it does not begin with the header of an ATR image\n");
  }

  @Test
  void noNameLeadsOutOfTheFolderOrOntoAnotherFile() throws IOException {
    List<String> names = List.of("../X       ", "/X      /..", "..         ", "game    bin");
    for (int i = 0; i < names.size(); i++) {
      succeed("disk put d.atr game.bin F" + i);
      patch(offset(361) + 16 * (i + 2) + 5, names.get(i));
    }
    Files.createDirectories(path("all.out/GAME.BIN"));
    Files.createSymbolicLink(path("all.out/HELLO.ASM"), path("game.bin"));
    assertThat(succeed("disk get d.atr --all -o all.out").lines())
        .containsExactlyElementsOf(
            Stream.of("HELLO-2.ASM", "GAME-2.BIN", "_._X", "_X___.", "_.", "game-3.bin")
                .map(name -> "all.out/" + name)
                .toList());
    assertThat(folder.toFile().list()).hasSize(4);
    assertThat(path("game.bin")).hasBinaryContent(binary);
  }

  @Test
  void aDamagedProgramFileIsNamedByItsSegment() throws IOException {
    succeed("build hello.asm -o p.xex");
    Files.write(path("p.xex"), Arrays.copyOf(Files.readAllBytes(path("p.xex")), 12));
    String error =
        "p.xex: error: segment 2, $02E0-$02E1, is cut short: the file has 1 of its 2 bytes\n";
    assertThat(fail("run p.xex")).isEqualTo(error);
    assertThat(fail("disasm p.xex")).isEqualTo(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          126 | sector 4: it leads to sector 1, which belongs to the DOS (AUTORUN.SYS)
          5   | AUTORUN.SYS: segment 1 ends at $0100, before its start at $2000
          """)
  void aDiskDoesNotBootIntoADamagedProgram(int index, String message) throws IOException {
    succeed("build hello.asm -o d.atr");
    patch(offset(4) + index, "\1");
    assertThat(fail("run d.atr")).isEqualTo("d.atr: error: " + message + "\n");
  }

  private static int offset(int sector) {
    return 16 + 128 * (sector - 1);
  }

  private void patch(int offset, String bytes) throws IOException {
    byte[] image = Files.readAllBytes(path("d.atr"));
    System.arraycopy(bytes.getBytes(ISO_8859_1), 0, image, offset, bytes.length());
    Files.write(path("d.atr"), image);
  }

  private String succeed(String command) {
    HopResult result = run(command);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out();
  }

  private String fail(String command) {
    HopResult result = run(command);
    assertThat(result.status()).as(command).isEqualTo(1);
    return result.err();
  }

  /** Runs a command as if the test's folder were the current one. */
  private HopResult run(String command) {
    String bounded = command.startsWith("run") ? command + " " + BOUND : command;
    HopResult result =
        hop(
            Stream.of(bounded.split(" "))
                .map(word -> word.matches("[a-z]+\\..+") ? path(word) : word)
                .toArray());
    String prefix = folder + folder.getFileSystem().getSeparator();
    return new HopResult(
        result.status(), result.out().replace(prefix, ""), result.err().replace(prefix, ""));
  }

  private Path path(String name) {
    return folder.resolve(name);
  }
}
