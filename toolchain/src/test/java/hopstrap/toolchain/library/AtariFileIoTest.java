package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.toolchain.program.Target;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** fileio on the Atari. */
class AtariFileIoTest extends FileIoTest {
  AtariFileIoTest() {
    super(Target.ATARI, ".atr");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fclose(fopen(#MWRITE, "d2:eighteig.txt")); pair(fopen(2, "EIGHTEIG.TXT")); pair(fopen(0, "D2:EIGHTEIGH.TXT")); | 01000002
          f = fopen(#MWRITE, "E:"); fputs(f, "shown"); prbyte(fflush(f)); prbyte(fclose(f)); pair(fopen(0, "Q:")); | shown00000003
          make(); f = fopen(#TBNRY, "T"); fseek(f, 0, 3); pair(fgetc(f));   | 9B00
          f = fopen(#MWRITE, "T"); fputs(f, "open"); fclose(f); show("T");  | open00
          """)
  void theAtariGives(String body, String printed) throws IOException {
    assertThat(run(body)).isEqualTo(printed);
  }

  /** DOS 2.5 misreads a file that has an empty sector before its last. */
  @Test
  void noSectorIsLeftEmpty() throws IOException {
    String body =
        """
        f = fopen(#MWRITE, "T"); fputs(f, "a"); fflush(f); fflush(f); fclose(f);
        fclose(fopen(#MAPPND, "T"));
        f = fopen(#MAPPND, "T"); fputs(f, "b"); fflush(f); fputs(f, "c"); fflush(f); fclose(f);
        show("T");
        """;
    assertThat(run(body)).isEqualTo("abc00");
    assertThat(disk("ls", first)).containsPattern("T +3 +3 ");
  }

  @Test
  void aLockedFileCannotBeOpenedToAddTo() throws IOException {
    Dos2Disk locked = Dos2Disk.format(Density.SINGLE);
    locked.write("T", new byte[1]);
    locked.setLocked("T", true);
    Files.write(first, locked.image().encode());
    assertThat(run("pair(fopen(#MAPPND, \"T\"));")).isEqualTo("0005");
  }
}
