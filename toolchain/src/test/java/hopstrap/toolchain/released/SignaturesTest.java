package hopstrap.toolchain.released;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every public class of the release cf719af still has all that it had. */
class SignaturesTest {
  private static final String RELEASED = "toolchain/src/test/resources/released/signatures.txt";

  @Test
  void nothingThatWasReleasedIsGoneOrChanged() throws Exception {
    List<String> lost = new ArrayList<>();
    String name = "";
    Set<String> present = Set.of();
    for (String line : Files.readAllLines(Checkout.ROOT.resolve(RELEASED))) {
      if (!line.startsWith(" ")) {
        name = line;
        present = Signatures.of(Signatures.load(name), true);
      } else if (!present.contains(line.strip())) {
        lost.add(name + ":" + line);
      }
    }
    assertThat(name).as("the last class of the list").isEqualTo("hopstrap.toolchain.stage.ToolRun");
    assertThat(lost).isEmpty();
  }
}
