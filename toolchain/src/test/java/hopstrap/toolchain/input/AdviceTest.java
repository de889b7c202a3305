package hopstrap.toolchain.input;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.input.Samples.Sample;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a diagnostic says, and where it points. */
class AdviceTest {
  private static final String SYSTEM = "#include <system.h02>\n";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("hopstrap.toolchain.input.Samples#withNames")
  void anUndeclaredNameIsQuotedWithTheNearestDeclaredOne(Sample sample) throws IOException {
    String slip = sample.use().replace("letter", "leter").replace("LETTER", "LETER");
    // The word in the comment is nearer still, but is no name.
    String text = sample.with(sample.use(), slip).replace("REMARK", "leter leters LETERS");
    int offset = slip.toLowerCase(Locale.ROOT).indexOf("leter");
    assertThat(error("t" + sample.ending(), text).lines())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith("t" + sample.ending() + sample.place(offset) + ": error: ")
                    .containsIgnoringCase("'leter' is ")
                    .endsWithIgnoringCase("; the nearest declared name is 'letter'"),
            line -> assertThat(line).contains(slip),
            caret -> assertThat(caret).matches(" +\\^"));
  }

  @Test
  void theNearestNameMayBeInTheLibraryAndTheSlipInAnIncludedFile() throws IOException {
    Files.writeString(folder.resolve("part.c02"), "void main() {\n  putch('x');\n}\n");
    assertThat(error("t.c02", SYSTEM + "#include \"part.c02\"\n"))
        .contains(
            "part.c02:2:3: error: 'PUTCH' is undefined; the nearest declared name is 'PUTCHR'");
  }

  @Test
  void aNameOfTheWrongKindIsPassedOver() throws IOException {
    assertThat(error("t.c02", SYSTEM + "char totals[9]; void total() {}\nmain: A = totl[1];\n"))
        .contains("the nearest declared name is 'totals'");
  }

  @Test
  void aNameWithNothingLikeItGetsNoAdvice() throws IOException {
    assertThat(error("t.asm", "*=$4000\nSTART JMP ZZZ\n"))
        .startsWith("t.asm:2:11: error: 'ZZZ' is undefined\n");
  }

  @Test
  void whatTheAssemblerFindsIsShownAtTheLineThatWasCompiled() throws IOException {
    assertThat(error("t.c02", SYSTEM + "main:\nagain: X++;\n  goto agian;\n"))
        .containsPattern("(?m)^t.c02:4:8: error: 'AGIAN' is undefined; .* 'AGAIN'\n  goto agian;");
  }

  @Test
  void anErrorInTheLibraryIsShownAtTheLineThatIncludesIt() throws IOException {
    assertThat(error("t.c02", "#define DELKEY 1\n  " + SYSTEM))
        .startsWith(
            """
            t.c02:2:3: error: in a file that this line includes, 'DELKEY' is already declared; \
            the constant DELKEY, on line 1 of t.c02, has that name
              #include <system.h02>
              ^
            (library)/osi/system.h02:""")
        .contains(": note: here\n#define DELKEY");
  }

  @Test
  void aNameThatTheLanguageCannotSpellIsNeverOffered() throws IOException {
    Files.writeString(folder.resolve("own.a02"), "S_HOW: RTS\nshower: RTS\n");
    assertThat(error("t.c02", SYSTEM + "#include \"own.a02\"\nchar show2; main: show(show2);"))
        .contains("'SHOW' is undefined; the nearest declared name is 'shower'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<stdio.h02>", "<stddef.h02>", "\"part.c02\""})
  void aFileThatIsIncludedTwiceIsShownAtTheSecondInclude(String name) throws IOException {
    Files.writeString(folder.resolve("part.c02"), "char b = 1; main: b++;");
    String include = "#include " + name + "\n";
    assertThat(error("t.c02", SYSTEM + include + "// " + include + include + "main: exit();"))
        .startsWith("t.c02:4:1: error: this line includes a file for the second time, so '")
        .contains("t.c02:2:1: note: this is the first");
  }

  @Test
  void aC02ProgramWithNoHeaderIsToldWhichItNeeds() throws IOException {
    String advice = "there is no origin yet: begin with #include <system.h02>, or with #pragma";
    assertThat(error("t.c02", "void main() {}")).startsWith("t.c02:1:1: error: " + advice);
    assertThat(error("t.c02", "#include <stdio.h02>")).contains("this line includes, " + advice);
    assertThat(error("t.asm", "NOP")).contains("put *= first, or PROCESSOR 6502 and ORG");
  }

  @ParameterizedTest
  @MethodSource("hopstrap.toolchain.input.Samples#all")
  void anEmptySourceIsCalledThat(Sample sample) throws IOException {
    String name = "t" + sample.ending();
    assertThat(error(name, "")).isEqualTo(name + ": error: it is empty\n");
    assertThat(error(name, "\uFEFF \r\n")).isEqualTo(name + ": error: it is empty\n");
  }

  private String error(String name, String text) throws IOException {
    HopResult result = hop("run", Files.writeString(folder.resolve(name), text));
    assertThat(result.status()).isEqualTo(1);
    return result.err().replace(folder + "/", "");
  }
}
