package hopstrap.toolchain.micropascal;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Interpretation;
import org.junit.jupiter.api.Test;

/** What {@code --stats} tells of a run, on both machines. */
class SummaryTest {
  @Test
  void theSummaryCountsInstructionsStackAndCode() {
    Source countdown = Rig.intcode("041 372 041 001 062 000 000 001 141 000 016 140 000 002 144");
    assertThat(Rig.run(Interpretation.of(countdown), "").summary())
        .contains(new Summary(1 + 250 * 5, 2, 15));
  }
}
