package hopstrap.toolchain.input;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A character that cannot be seen is named, with its place. Here ~ stands for such a one. */
class ForeignCharacterTest {
  private static final String NAMED = "; the character is U+00A0 NO-BREAK SPACE";

  @TempDir Path folder;

  private String firstLine(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('~', '\u00A0'));
    return hop("compile", file).err().lines().findFirst().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t.asm   | OUT~= $2343
          t.asm   | OUT ~= $2343
          t.ghp   | program~$4000;
          t.c02   | char~c;
          t.small | var~i;
          t.ecom  | var~i;
          t.mpas  | PROGRAM~P;
          t.sim   | VAR~V FIRST
          """)
  void inPlaceOfABlank(String name, String text) throws IOException {
    int column = text.indexOf('~') + 1;
    assertThat(firstLine(name, text)).contains(name + ":1:" + column + ": error:").endsWith(NAMED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t.asm   | .BY~TE 1
          t.asm   | .BYTE '~a b'
          t.ghp   | pro~gram $4000;
          t.c02   | #de~fine K 1
          t.small | v~ar i;
          t.ecom  | var a~r;
          t.mpas  | PRO~GRAM P;
          """)
  void inAWordOrAText(String name, String text) throws IOException {
    assertThat(firstLine(name, text)).endsWith(NAMED + ", in column " + (text.indexOf('~') + 1));
  }

  @ParameterizedTest
  @CsvSource({"t.asm, .PAGE ; a~b", "t.c02, #page // a~b"})
  void butNotInAComment(String name, String text) throws IOException {
    assertThat(firstLine(name, text)).contains("error: expected").doesNotContain("U+");
  }
}
