package hopstrap.toolchain.ecom;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Limit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What tests/ecom/errors cannot show of the compiler's errors. */
class MessagesTest {
  private static final Pattern SENTENCE = Pattern.compile("\\berror;.*?writel\\('([^']+)'\\)");

  @Test
  void eachHasASnapshotOrIsThatOfALimit() {
    String snapshots = String.join("", Checkout.texts("tests/ecom/errors", ".approved.txt"));
    List<String> ofLimits =
        Stream.concat(LimitsTest.limits().stream(), LimitsTest.limitsOfTheText().stream())
            .map(Limit::message)
            .toList();
    String compiler = Checkout.source(Checkout.SOURCES.resolve("ecom/ecom.parts")).text();
    assertThat(SENTENCE.matcher(compiler).results().map(match -> match.group(1)))
        .hasSizeGreaterThan(30)
        .allSatisfy(sentence -> assertThat(snapshots + ofLimits).contains(sentence));
  }

  /** On the Atari there is no host to refuse it first. */
  @Test
  void anEmptyFileIsRefusedAtItsStart() {
    assertThat(Ecom.outcome("")).startsWith("t.ecom:1:1: error: expected 'begin'");
  }
}
