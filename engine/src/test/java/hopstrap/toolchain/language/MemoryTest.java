package hopstrap.toolchain.language;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.engine.Build;
import hopstrap.engine.Hopstrap;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.testing.Checkout;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The warnings of memory that is in use spare the system, whose memory it is. */
class MemoryTest {
  @ParameterizedTest
  @ValueSource(strings = {"dos/rom.ghp", "dos/dos.parts", "grasshopper/grasshopper.parts"})
  void aSystemProgramBuildsWithoutAWord(String name) {
    String text = Checkout.source(Checkout.ROOT.resolve("stage1-sources/" + name)).text();
    assertThat(warnings(Hopstrap.source("t.ghp", text).withSeed().build())).isEmpty();
  }

  /** Each after its line's number. The build must have succeeded. */
  private static List<String> warnings(Build build) {
    assertThat(build.diagnostics()).extracting(Diagnostic::severity).doesNotContain(Severity.ERROR);
    return build.diagnostics().stream().map(d -> d.origin().number() + ": " + d.text()).toList();
  }
}
