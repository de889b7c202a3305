package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Target;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** fileio on the OSI. */
class OsiFileIoTest extends FileIoTest {
  OsiFileIoTest() {
    super(Target.OSI, ".os8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pair(fopen(#MWRITE, "b:SIXSIX")); fclose(1); pair(fopen(2, "SIXSIX")); pair(fopen(#MWRITE, "SEVENTH")); pair(fopen(0, "A B")); | 0100010000020002
          pair(fopen(#MWRITE, "SYSTEM")); pair(fopen(#MWRITE, "DIRECT"));  | 00050005
          f = fopen(#MWRITE, "T"); fputs(f, "open"); fclose(f); show("T"); | open/00
          make(); f = fopen(#MWRITE, "T"); pair(fputc(128, f)); prbyte(fclose(f)); show("T"); | 800909one/two/00
          make(); f = fopen(#MWRITE, "T"); fputln(f, "new"); show("T"); fflush(f); show("T"); | one/two/00new/00
          alias char drive = $265C; fclose(fopen(#MWRITE, "B:T")); prbyte(drive); fopen(0, "D:T"); prbyte(drive); | 0101
          """)
  void theOsiGives(String body, String printed) throws IOException {
    assertThat(run(body)).isEqualTo(printed);
  }

  @Test
  void aFileWithNoHeaderIsPlainTextOrAllItsBytes() throws IOException {
    disk("put", first, Files.writeString(folder.resolve("p"), "\na\r\nb\rc"), "P", "--raw");
    disk("put", first, "--empty", "E", "--tracks", 2);
    String body =
        """
        show("P"); pair(fopen(#MAPPND, "P"));
        f = fopen(#TBNRY, "E"); fseek(f, $FF, $FF); triple(ftell(f)); fclose(f);
        f = fopen(#MAPPND, "E"); fputln(f, "e"); fclose(f); show("E");
        """;
    assertThat(run(body)).isEqualTo("/a/b/c00" + "0008" + "001800" + "e/00");
  }

  @Test
  void linesAreNumberedOnThroughAnAppend() throws IOException {
    run("make(); f = fopen(#MAPPND, \"T\"); fputln(f, \"three\"); fclose(f);");
    assertThat(disk("get", first, "T", "--numbers"))
        .isEqualToNormalizingWhitespace("1 one 2 two 3 three");
  }

  @Test
  void anErrorOfTheDosComesBackToTheProgram() throws IOException {
    assertThat(run("make(); pair(fopen(0, \"SYSTEM\")); show(\"T\");"))
        .contains("ERR #9")
        .endsWith("0006one/two/00");
  }

  @Test
  void theDirectoryHolds62Files() throws IOException {
    String body =
        """
        s[0] = 'F';
        for (i = 0; i < 99; i++) {
          s[1] = i & 7 + 'A'; A = i; A>>; A>>; A>>; s[2] = A + 'A';
          f = fopen(#MWRITE, &s); j = Y;
          if (!f or fclose(f)) break;
        }
        pair(i, j);
        """;
    assertThat(run(body)).isEqualTo("3E04");
  }

  @Test
  void aLargeProgramHasFewerChannels() throws IOException {
    String body =
        "make(); for (i = 0; i < 4; i++) pair(fopen(0, \"T\"));\n}\n#pragma origin $%s\nvoid high() {";
    assertThat(run(body.formatted("A600"))).isEqualTo("0100020003000007");
    assertThat(run(body.formatted("B300"))).isEqualTo("0100020000070007");
  }
}
