package hopstrap.toolchain.atari;

import static hopstrap.toolchain.testing.HopResult.BOUND;
import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --disk FOLDER} lets a program reach. */
class DriveTest {
  private static final String READ = "open(name); readln(name); use(0); writel(name)";
  private static final String WRITE = "aux(8); open(name); write('new')";

  @TempDir Path folder;

  private Path drive;

  /** The drive has a file, a folder, and links to a file and to nothing beside the drive. */
  @BeforeEach
  void makeFolders() throws IOException {
    drive = Files.createDirectory(folder.resolve("drive"));
    Files.writeString(folder.resolve("OUTSIDE"), "private");
    Files.writeString(drive.resolve("note.txt"), "old");
    Files.writeString(Files.createDirectory(drive.resolve("SUB")).resolve("INNER"), "private");
    Files.createSymbolicLink(drive.resolve("LINK"), folder.resolve("OUTSIDE"));
    Files.createSymbolicLink(drive.resolve("loose"), folder.resolve("ABSENT"));
  }

  @Test
  void aFileKeepsItsOwnCaseOnTheHost() throws IOException {
    assertThat(run(READ, "D:NOTE.TXT").out()).isEqualTo("old\n");
    assertThat(run(WRITE, "D:NOTE.TXT").status()).isZero();
    assertThat(drive.resolve("note.txt")).hasContent("new");
  }

  @ParameterizedTest
  @CsvSource({
    "D:../OUTSIDE, 165, 165",
    "D:..\\OUTSIDE, 165, 165",
    "D:/OUTSIDE, 165, 165",
    "D:>OUTSIDE, 165, 165",
    "D:SUB/INNER, 170, 167",
    "D:LINK, 170, 167",
    "D:LOOSE, 170, 167",
    "D2:OUTSIDE, 138, 138"
  })
  void noNameLeadsOutOfTheFolder(String name, int reading, int writing) throws IOException {
    assertThat(run(READ, name).out()).startsWith("Error " + reading);
    assertThat(run(WRITE, name).out()).startsWith("Error " + writing);
    assertThat(folder.toFile().list()).containsOnly("drive", "OUTSIDE", "t.small");
    assertThat(drive.toFile().list()).containsOnly("note.txt", "SUB", "LINK", "loose");
    assertThat(folder.resolve("OUTSIDE")).hasContent("private");
    assertThat(drive.resolve("SUB/INNER")).hasContent("private");
  }

  @ParameterizedTest
  @CsvSource({
    "33, D:*.*, ''",
    "32, 'D:NOTE.TXT,MEMO', MEMO",
    "32, 'D:NOTE.TXT,LINK', note.txt",
    "32, 'D:NOTE.TXT,../X', note.txt"
  })
  void deleteAndRenameTouchOnlyPlainFiles(int command, String request, String left)
      throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("t.ecom"),
            """
            var command@#352, place?@#354;
            proc cio @#e456;
            begin %d -> command; @'%s ' -> place; 16 -> x; cio end
            """
                .formatted(command, request));
    assertThat(hop("run", program, "--disk", drive, BOUND).status()).isZero();
    assertThat(drive.toFile().list()).containsOnly(("SUB LINK loose " + left).split(" "));
    assertThat(folder.toFile().list()).containsOnly("drive", "OUTSIDE", "t.ecom");
    assertThat(folder.resolve("OUTSIDE")).hasContent("private");
  }

  @Test
  void aRunThatFailsChangesNothing() throws IOException {
    HopResult result = run(WRITE + "; close(1); use(0); readln(name)", "D:NOTE.TXT");
    assertThat(result.status()).isEqualTo(1);
    assertThat(drive.resolve("note.txt")).hasContent("old");
  }

  @Test
  void withNoDiskTheDriveIsEmptyEachTime() throws IOException {
    Path program = program(WRITE + "; close(1); aux(4); " + READ);
    assertThat(hopTyping("D:KEPT\n", "run", program, BOUND).out()).isEqualTo("new\n");
    assertThat(hopTyping("D:KEPT\n", "run", program(READ), BOUND).out()).startsWith("Error 170");
    assertThat(Path.of("KEPT")).doesNotExist();
  }

  private HopResult run(String statements, String name) throws IOException {
    return hopTyping(name + "\n", "run", "--stage0", program(statements), "--disk", drive, BOUND);
  }

  private Path program(String statements) throws IOException {
    return Files.writeString(
        folder.resolve("t.small"),
        "var name[40]; begin readln(name); use(1); " + statements + " end");
  }
}
