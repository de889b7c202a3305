package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Target;
import java.io.IOException;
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
}
