package hopstrap.toolchain.grasshopper;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.TestHost;
import hopstrap.toolchain.testing.Translators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The errors that need a long source, and that tests/grasshopper shows all the others. */
class ErrorTest {
  private static final String OPENING = "program $4000; byte B; condition ZERO = $1;";
  private static final String TOO_MANY_NAMES = "a program has at most 1400 names and labels";

  @Test
  void everyOtherMessageIsInASnapshot() throws IOException {
    String snapshots;
    try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("tests/grasshopper"))) {
      snapshots =
          files
              .filter(file -> file.toString().endsWith(".approved.txt"))
              .map(file -> new String(TestHost.FILES.read(file), US_ASCII))
              .collect(Collectors.joining());
    }
    String table = Files.readString(Checkout.SOURCES.resolve("grasshopper/messages.ghp"));
    List<String> sentences =
        Pattern.compile("\"(.*)\", \\$0").matcher(table).results().map(m -> m.group(1)).toList();
    assertThat(sentences).hasSizeGreaterThan(31);
    assertThat(sentences)
        .filteredOn(sentence -> !pattern(sentence).matcher(snapshots).find())
        .containsExactly(TOO_MANY_NAMES);
  }

  @Test
  void aNameTooManyIsRefused() {
    assertThat(outcome(withNames(1401)))
        .startsWith("t.ghp:1402:1: error: " + TOO_MANY_NAMES + " (#B)\n");
  }

  @Test
  void eachLimitCanBeReached() {
    String deep = "if ZERO then ".repeat(42) + "endif ".repeat(42);
    String longString = "array T() = (\"" + "x".repeat(256) + "\"); array U($FF);";
    String longLine = "inc B;".repeat(1000) + " ".repeat(20_000);
    for (String text :
        List.of(withNames(1400), OPENING + longString + " begin " + deep + longLine + " end")) {
      assertThat(outcome(text)).endsWith(".END\n");
    }
  }

  @Test
  void aPlaceFarIntoTheSourceIsExact() {
    String text = OPENING + " begin" + "\n".repeat(2569) + " ".repeat(300) + "inc NOPE end";
    assertThat(outcome(text)).startsWith("t.ghp:2570:305: error: 'NOPE' is not declared");
  }

  /** In a sentence, ~ and ^ stand for a name and a key word. */
  private static Pattern pattern(String sentence) {
    return Pattern.compile("\\Q" + sentence.replaceAll("[~^]", "\\\\E.*\\\\Q") + "\\E");
  }

  private static String withNames(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "N" + (10_000 + i))
        .collect(Collectors.joining(",\n", "program $4000; byte\n", "; begin end"));
  }

  private static String outcome(String text) {
    return Translators.agreedOutcome(Translators.source("t.ghp", text), Job.of(Target.OSI));
  }
}
