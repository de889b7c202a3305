package hopstrap.toolchain.micropascal;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The thesis's claim of portability: the compiler's intcode compiles its source on any machine. */
class SelfCompilationTest {
  private static final Path SOURCE =
      Checkout.ROOT.resolve("stage1-sources/micropascal/micropascal.parts");
  private static final Path COMPILER =
      Checkout.ROOT.resolve("stage2-output/intcode/micropascal.intcode");

  @TempDir Path folder;

  @Test
  void theCompilerReproducesItselfInJavaAndOnThe6502() {
    assertThat(summaryOn("osi")).isEqualTo(summaryOn("intcode")).startsWith("instructions: ");
  }

  private String summaryOn(String machine) {
    Path object = folder.resolve(machine + ".intcode");
    HopResult result =
        HopResult.hop(
            "run",
            COMPILER,
            "--machine",
            machine,
            "--cards",
            SOURCE,
            "--printer",
            object,
            "--stats");
    assertThat(result.out()).as(result.err()).startsWith("Done.");
    assertThat(object).hasSameTextualContentAs(COMPILER);
    return result.err().replaceFirst("cycles: \\d+\n", "");
  }
}
