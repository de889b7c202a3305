package hopstrap.toolchain.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
  private static final List<String> LINES = List.of("one", "", "caf\u00e9");

  @Test
  void everyEncodingGivesTheSameLines() {
    for (Charset charset : List.of(UTF_8, ISO_8859_1, UTF_16, UTF_16BE, UTF_16LE)) {
      assertThat(Text.lines(String.join("\n", LINES).getBytes(charset))).isEqualTo(LINES);
    }
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      assertThat(Text.lines(("\uFEFF" + String.join("\n", LINES)).getBytes(charset)))
          .isEqualTo(LINES);
    }
  }

  @Test
  void everyLineEndGivesTheSameLines() {
    for (String end : List.of("\n", "\r\n", "\r", "\u009B")) {
      for (String last : List.of("", end, end + "\u001A")) {
        assertThat(Text.lines((String.join(end, LINES) + last).getBytes(ISO_8859_1)))
            .isEqualTo(LINES);
      }
    }
  }

  @Test
  void eachCharacterKeepsItsColumnInAscii() {
    assertThat(Text.toAscii("a\t\u00e9\uD83D\uDE00\u001B\fz")).isEqualTo("a\t\177\177\177 z");
  }
}
