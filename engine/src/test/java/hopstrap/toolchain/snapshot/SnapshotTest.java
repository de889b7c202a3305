package hopstrap.toolchain.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  private static String block(String content) {
    Snapshot snapshot = new Snapshot();
    snapshot.block("output", content);
    return snapshot.toString();
  }

  /** Reads a block back by the rules of docs/snapshots.md. */
  private static String read(String snapshot) {
    String lines = snapshot.substring("hop snapshot 1\noutput:\n".length());
    String text = lines.replaceFirst("\n\\\\ no line end\n\\z", "").replaceAll("(?m)^  ", "");
    return Pattern.compile("\\\\x(..)|\\\\u(....)")
        .matcher(text)
        .replaceAll(
            escape -> {
              char c = (char) Integer.parseInt(escape.group().substring(2), 16);
              return Matcher.quoteReplacement(String.valueOf(c));
            });
  }

  @Test
  void whatCannotBeSeenIsSpelledOut() {
    assertThat(block("a\r\n\n\7\tb\\n \n\\x41\u20AC"))
        .isEqualTo(
            String.join(
                "\n",
                "hop snapshot 1",
                "output:",
                "  a\\x0D",
                "",
                "  \\x07\tb\\n\\x20",
                "  \\x5Cx41\\u20AC",
                "\\ no line end\n"));
  }

  @Test
  void everyTextCanBeReadBackAndNoEditorWouldChangeIt() {
    String[] pieces = {
      "\n", "\r", " ", "\t", "\\", "x", "u", "20", "\0", "\u009B", "\u2028", "\\ no line end"
    };
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      String text =
          random
              .ints(i % 9, 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(Collectors.joining());
      assertThat(read(block(text))).isEqualTo(text);
      assertThat(block(text)).matches("[\t\n -~]*\n").doesNotContain(" \n", "\t\n");
    }
  }
}
