package hopstrap.toolchain.explain;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.ghp   | program $4000; byte B;/begin/inc B/end                 | INC B
          t.c02   | #include <system.h02>/char b; main:/b++;/goto exit;    | INC B
          t.asm   | *=$4000/CLC/INC $1234/RTS                              | INC $1234
          t.mpas  | program t; var b: byte;/begin/b := 77/end.             | 77
          """)
  void aLineLeadsToItsCodeInEveryLanguage(String name, String lines, String code)
      throws IOException {
    String page = explain(write(name, lines.replace('/', '\n')), "--run");
    assertThat(all(page, "data-line=\"0-3\">(.*)"))
        .anySatisfy(row -> assertThat(row).contains(code, "--heat"));
    assertThat(all(page, "id=\"s0-3\">(.*)")).singleElement().asString().contains("--heat");
  }

  @Test
  void eachLineHasTheCyclesThatItTook() throws IOException {
    Path file = write("t.asm", "*=$200\n LDX #10\nL DEX\n BNE L\n BRK\n");
    String page = explain(file, "--machine", "bare", "--run");
    assertThat(all(page, "id=\"s0-\\d\"><i[^>]*>(\\d*)")).containsExactly("", "2", "20", "29", "");
    assertThat(page).contains("The run took 51 cycles.");
  }

  @Test
  void aRunThatIsCutShortStillGivesItsPage() throws IOException {
    Path file = write("t.asm", "*=$200\nL JMP L\n");
    assertThat(explain(file, "--machine", "bare", "--run", "--max-cycles", 300))
        .contains("The run took 300 cycles. It was stopped at the limit.");
  }

  @Test
  void theMapTellsCodeFromDataAndTheSymbolsLeadToTheirRows() throws IOException {
    String page = explain(write("t.asm", "*=$4000\n JSR WORD\nWORD RTS\nINC .WORD 1,2\n"));
    assertThat(all(page, "<tr><td>(.*)").stream().map(row -> row.replaceAll("(<.*?>)+", " ")))
        .anyMatch(row -> row.startsWith(" $2300 $3178 3,705 system the DOS"))
        .anyMatch(row -> row.startsWith(" $4000 $4003 4 code"))
        .anyMatch(row -> row.startsWith(" $4004 $4007 4 data"));
    assertThat(page).contains("<a href=\"#r2\">WORD</a> $4003", "<a href=\"#r3\">INC</a> $4004");
  }

  @Test
  void sourceTextStaysText() throws IOException {
    String comment = "</span></p><script>alert(\"{}\")</script><!-- &amp; \u202E\u0007\u00E9";
    String page = explain(write("<b>&.asm", "*=$4000\n RTS ; " + comment + "\n"));
    assertThat(page)
        .contains("&lt;script&gt;alert(&quot;{}&quot;)", "&lt;!-- &amp;amp; \uFFFD\u2407\u00E9")
        .contains("<title>&lt;b&gt;&amp;.asm</title>")
        .containsOnlyOnce("<script>");
  }

  @Test
  void aCompilersPageHasItsBytesAndEveryIncludedLineAndNothingFromOutside() throws IOException {
    String page = explain(Checkout.ROOT.resolve("stage1-sources/c02/c02.parts"));
    Set<String> lines = new HashSet<>(all(page, "<p id=\"s(\\d+-\\d+)\""));
    assertThat(lines).containsAll(new HashSet<>(all(page, "data-line=\"(.*?)\"")));
    assertThat(page).contains("tool.h02</h3>", "What a tool that translates files sees");
    assertThat(all(page, "(?:href|src)=\"(.*?)\"")).isNotEmpty().allMatch(to -> to.startsWith("#"));

    byte[] binary = Files.readAllBytes(Checkout.ROOT.resolve("stage2-output/osi/c02.bin"));
    String shown = String.join("", all(page, "<u>([0-9A-F ]+)</u>")).replace(" ", "");
    assertThat(shown).startsWith(HexFormat.of().withUpperCase().formatHex(binary, 0, 2000));
  }

  @Test
  void aWrongSourceLeavesNoPage() throws IOException {
    Path page = folder.resolve("page.html");
    HopResult result = hop("explain", write("t.asm", "*=$4000\n JMP NONE\n"), "-o", page);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("t.asm:2:6: error:");
    assertThat(page).doesNotExist();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String explain(Path file, Object... options) throws IOException {
    Path page = folder.resolve("page.html");
    HopResult result = hop(ArrayUtils.addAll(new Object[] {"explain", file, "-o", page}, options));
    assertThat(result.status()).as(result.err()).isZero();
    return Files.readString(page);
  }

  private static List<String> all(String page, String regex) {
    return Pattern.compile(regex).matcher(page).results().map(match -> match.group(1)).toList();
  }
}
