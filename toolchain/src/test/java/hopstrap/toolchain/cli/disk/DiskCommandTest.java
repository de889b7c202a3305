package hopstrap.toolchain.cli.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskImage;
import hopstrap.disk.Sectors;
import hopstrap.toolchain.io.Failure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class DiskCommandTest {
  private static final String SOURCE = "START   LDA #0  \n\n\tRTS ;;;;;;\n";

  @TempDir Path folder;

  private final byte[] binary = new byte[4096];

  private record Result(int status, String out, String err) {}

  /** A disk with the text HELLO on track 2 and the binary GAME on tracks 3 and 4. */
  @BeforeEach
  void makeDisk() throws IOException {
    new Random(1).nextBytes(binary);
    Files.writeString(path("hello.asm"), SOURCE);
    Files.write(path("game.bin"), binary);
    succeed("new d.os8");
    succeed("put d.os8 hello.asm");
    succeed("put d.os8 game.bin");
  }

  @Test
  void lsShowsEachFileAndTheFreeSpace() {
    succeed("put d.os8 --empty object --tracks 10");
    assertThat(succeed("ls d.os8"))
        .isEqualTo(
            """
            NAME    TRACKS   BYTES  CONTENTS
            SYSTEM     0-1          system
            DIRECT     8-8          system
            HELLO      2-2     256  text, 3 lines
            GAME       3-4    4096  binary
            OBJECT    9-18   30720  empty
            8-inch disk, 61 tracks free, 58 in a row
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n.os8", "n.os5", "n.65d", "N.65D", "n.65d --size 5.25"})
  void getGivesBackWhatWasPut(String arguments) {
    String image = arguments.replaceFirst(" .*", "");
    succeed("new " + arguments);
    succeed("put " + image + " hello.asm Text --tracks 3");
    succeed("put " + image + " game.bin");
    assertThat(succeed("get " + image + " text")).isEqualTo(SOURCE);
    succeed("get " + image + " TEXT -o t.out");
    succeed("get " + image + " GAME -o g.out");
    assertThat(path("t.out")).content().isEqualTo(SOURCE);
    assertThat(path("g.out")).hasBinaryContent(binary);
    assertThat(succeed("check " + image)).isEqualTo(image + ": no faults\n");
  }

  @Test
  void optionsOverrideTheEndingAndTheContents() throws IOException {
    Files.write(path("notes.doc"), "one\r\ntwo".getBytes(UTF_16));
    succeed("put d.os8 notes.doc --text");
    assertThat(succeed("get d.os8 NOTES --numbers")).isEqualTo("1 one\n2 two\n");
    succeed("get d.os8 NOTES --raw -o n.out");
    assertThat(bytes("n.out")).startsWith(0x7E, 0x31, 0x8A, 0x31, 1, 1, 0, 'o');
    succeed("put d.os8 hello.asm --raw");
    succeed("get d.os8 HELLO -o h.out");
    assertThat(bytes("h.out")).isEqualTo(Arrays.copyOf(bytes("hello.asm"), 256));
    succeed("put d.os8 --empty BLANK --text");
    assertThat(succeed("ls d.os8")).contains("text, 0 lines");
  }

  @Test
  void putWarnsOfCharactersThatItReplaces() throws IOException {
    Files.writeString(path("cafe.txt"), "tea\ncaf\u00E9\n");
    Result result = run("put d.os8 cafe.txt");
    assertThat(result.status()).isZero();
    assertThat(result.err()).startsWith("cafe.txt:2: warning: ");
  }

  @Test
  void rmFreesTheTracksAndForceStartsAfresh() {
    succeed("rm d.os8 hello");
    assertThat(succeed("ls d.os8")).doesNotContain("HELLO").contains("GAME", "72 tracks free");
    succeed("new d.os8 --force");
    assertThat(succeed("ls d.os8")).contains("74 tracks free");
  }

  @Test
  void convertGoesBothWays() throws IOException {
    succeed("convert d.os8 d.65d");
    succeed("convert d.65d back.os8");
    assertThat(path("d.65d")).hasSize(77 * 0xF00);
    assertThat(path("back.os8")).hasBinaryContent(bytes("d.os8"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          new d.os8                           | 1 | d.os8: error: it exists already
          new d.os8 --force --size 5.25       | 1 | ends in .os5 or .65d
          new d.os8 --force --size 3          | 1 | 8 or 5.25 inches, not 3
          new x.out                           | 1 | ends in .os8 or .65d
          ls none.os8                         | 1 | none.os8: error: cannot read it
          ls game.bin                         | 1 | game.bin: error: this is no disk image
          put d.os8 none.asm                  | 1 | none.asm: error: cannot read it
          put d.os8 game.bin toolong          | 1 | 'TOOLONG' cannot be a name
          put d.os8 game.bin --tracks 1       | 1 | GAME needs 2 tracks, not 1
          put d.os8 game.bin --tracks 69      | 1 | there is no room for GAME
          put d.os8 game.bin SYSTEM           | 1 | SYSTEM holds the system
          put d.os8 game.bin --tracks 0       | 2 | at least 1
          put d.os8 game.bin --raw --text     | 2 | exclude each other
          put d.os8                           | 2 | either FILE or --empty
          get d.os8 NONE -o x.out             | 1 | there is no file NONE
          get d.os8 GAME                      | 1 | save them with -o
          get d.os8 GAME -o d.os8             | 1 | this is the image itself
          get d.os8                           | 2 | either NAME or --all
          get d.os8 --all                     | 2 | needs a folder
          get d.os8 HELLO --raw --numbers     | 2 | exclude each other
          rm d.os8 HELLO NONE                 | 1 | there is no file NONE
          convert d.os8 x.out                 | 1 | ends in .os8 or .65d
          """)
  void aFailedCommandSaysWhyAndChangesNothing(String command, int status, String message)
      throws IOException {
    byte[] before = bytes("d.os8");
    Result result = run(command);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
    assertThat(path("d.os8")).hasBinaryContent(before);
    assertThat(names(folder)).containsExactlyInAnyOrder("d.os8", "hello.asm", "game.bin");
  }

  @Test
  void damageIsReportedAndTheSoundFilesAreSaved() throws IOException {
    change(
        disk -> {
          disk.track(2).setBit(2003, !disk.track(2).bit(2003));
          disk.track(70).setBit(2003, !disk.track(70).bit(2003));
        });
    String fault = "sector 1: 1 byte has a parity or framing error";
    assertThat(run("check d.os8"))
        .isEqualTo(
            new Result(
                1,
                "",
                "d.os8: error: track 2, "
                    + fault
                    + " (HELLO)\nd.os8: error: track 70, "
                    + fault
                    + "\n"));
    assertThat(succeed("ls d.os8")).containsPattern("HELLO +2-2 +damaged");
    assertThat(run("convert d.os8 d.65d").err()).contains("warning: this format hides 2 faults");

    Result all = run("get d.os8 --all -o all.out");
    assertThat(all.status()).isEqualTo(1);
    assertThat(all.err()).isEqualTo("d.os8: error: HELLO is damaged: track 2, " + fault + "\n");
    assertThat(names(path("all.out"))).containsExactly("GAME.bin");
    assertThat(path("all.out/GAME.bin")).hasBinaryContent(binary);
  }

  @ParameterizedTest
  @CsvSource({"20000, 3", "100000, 18"})
  void aTruncatedImageIsNamedByEveryCommandAndNeverRewritten(int length, int track)
      throws IOException {
    Files.write(path("d.os8"), Arrays.copyOf(bytes("d.os8"), length));
    for (String command :
        new String[] {
          "ls d.os8",
          "check d.os8",
          "put d.os8 game.bin",
          "rm d.os8 GAME",
          "convert d.os8 d.65d",
          "get d.os8 --all -o all.out"
        }) {
      Result result = run(command);
      assertThat(result.status()).as(command).isEqualTo(1);
      assertThat(result.err()).startsWith("d.os8: error: track " + track + ": the image ends here");
    }
    assertThat(path("d.os8")).hasSize(length);
    assertThat(run("get d.os8 HELLO").out()).isEqualTo(track > 8 ? SOURCE : "");
  }

  @Test
  void noNameLeadsOutOfTheFolderOrOntoAnotherFile() throws IOException {
    change(
        disk -> {
          byte[] page = Sectors.read(disk, 8, 2);
          byte[] slots = "../X  \2\2/\\.X  \2\2hello \2\2".getBytes(ISO_8859_1);
          System.arraycopy(slots, 0, page, 0, slots.length);
          Sectors.write(disk, 8, 2, page);
        });
    Files.createDirectory(path("all.out"));
    Files.createSymbolicLink(path("all.out/GAME.bin"), path("hello.asm"));
    succeed("get d.os8 --all -o all.out");
    assertThat(names(path("all.out")))
        .containsExactlyInAnyOrder(
            "HELLO.txt", "GAME.bin", "GAME-2.bin", "___X.txt", "___X-2.txt", "hello-2.txt");
    assertThat(names(folder)).hasSize(4);
    assertThat(path("hello.asm")).content().isEqualTo(SOURCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"new", "ls", "get", "put", "rm", "check", "convert"})
  void helpGivesAnExample(String command) {
    assertThat(succeed(command + " --help")).contains("Example", "  hop disk " + command + " ");
  }

  private void change(Consumer<Disk> change) throws IOException {
    Disk disk = DiskImage.decode(bytes("d.os8"));
    change.accept(disk);
    Files.write(path("d.os8"), DiskImage.encode(disk, DiskImage.Format.BIT_STREAM));
  }

  private String succeed(String command) {
    Result result = run(command);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out();
  }

  /** Runs a command as if the test's folder were the current one. */
  private Result run(String command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new CommandLine(new DiskCommand())
            .registerConverter(Path.class, this::path)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .setExecutionExceptionHandler(
                (exception, line, parsed) -> {
                  assertThat(exception).isInstanceOf(Failure.class);
                  err.append(exception.getMessage()).append('\n');
                  return 1;
                })
            .execute(command.split(" ", -1));
    String prefix = folder + folder.getFileSystem().getSeparator();
    return new Result(
        status, out.toString().replace(prefix, ""), err.toString().replace(prefix, ""));
  }

  private Path path(String name) {
    return folder.resolve(name);
  }

  private byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(path(name));
  }

  private static String[] names(Path folder) {
    return folder.toFile().list();
  }
}
