package hopstrap.toolchain.small;

import static hopstrap.toolchain.testing.HopResult.BOUND;
import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.atari.Atascii;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small as a user meets it: the examples, the manual and the commands. */
class ExamplesTest {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

  @TempDir Path folder;

  @Test
  void wordsCountsAFileOfTheFolder() throws IOException {
    Path program = folder.resolve("words.xex");
    assertThat(hop("build", EXAMPLES.resolve("words.small"), "-o", program).status()).isZero();
    List<String> lines = Collections.nCopies(300, " one  two three");
    Files.write(folder.resolve("text.txt"), Atascii.text(lines));
    assertThat(hopTyping("D:TEXT.TXT\n", "run", program, "--disk", folder, BOUND))
        .isEqualTo(new HopResult(0, "File? 300 lines, 900 words\n", ""));
  }

  @Test
  void theManualsFirstProgramCountsDown() throws IOException {
    String program = Files.readString(Checkout.ROOT.resolve("docs/small.md")).split("```")[1];
    assertThat(Small.run(program)).isEqualTo("9876543210 lift-off\n");
  }

  @Test
  void anErrorNamesItsPartAndLeavesNoOutput() throws IOException {
    Files.writeString(folder.resolve("one.small"), "var n;\n");
    Files.writeString(folder.resolve("two.small"), "begin\n\tn=missing\nend\n");
    Path parts = Files.writeString(folder.resolve("all.parts"), "one.small\ntwo.small\n");
    HopResult result = hop("build", parts, "-o", folder.resolve("all.xex"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("two.small:2:4: error: 'missing' is not declared");
    assertThat(folder.resolve("all.xex")).doesNotExist();
  }
}
