package hopstrap.toolchain.small;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Limit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What tests/small/errors cannot show of the compiler's errors. */
class MessagesTest {
  private static final Pattern SENTENCE =
      Pattern.compile("\\berr(?:or|pre|sym|at\\(.*?\\));\\s*writel\\('([^']+)'\\)");

  @Test
  void eachHasASnapshotOrIsThatOfALimit() {
    String snapshots = String.join("", Checkout.texts("tests/small/errors", ".approved.txt"));
    List<String> ofLimits =
        Stream.concat(LimitsTest.limits().stream(), Stream.of(LimitsTest.LABELS))
            .map(Limit::message)
            .toList();
    String compiler = Checkout.source(Checkout.SOURCES.resolve("small/small.parts")).text();
    assertThat(SENTENCE.matcher(compiler).results().map(match -> match.group(1)))
        .hasSizeGreaterThan(25)
        .allSatisfy(sentence -> assertThat(snapshots + ofLimits).contains(sentence));
  }

  /** On the Atari there is no host to refuse it first. */
  @Test
  void anEmptyFileIsRefusedAtItsStart() {
    assertThat(Small.outcome("")).startsWith("t.small:1:1: error: expected 'begin'");
  }
}
