package hopstrap.machine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest {
  @ParameterizedTest
  @ValueSource(strings = {"\r", "\n", "\r\n", "\n\r", "\r\r\n", "\r\0\0\n\0"})
  void eachKindOfLineEndBecomesOneLineFeed(String end) {
    assertThat(shown("\nA" + end + "B" + end)).isEqualTo("\nA\nB\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\n", "\r\n", "\n\r"})
  void blankLinesAreKept(String end) {
    assertThat(shown(end + "A" + end + end + end + "B")).isEqualTo("\nA\n\n\nB");
  }

  @Test
  void aReturnAfterAWholeLineEndMovesNothing() {
    assertThat(shown("A\r\n\rB")).isEqualTo("A\nB");
  }

  private static String shown(String text) {
    ScriptedConsole console = new ScriptedConsole();
    text.chars().forEach(new Screen(console)::print);
    return console.output();
  }
}
