package hopstrap.stage0.micropascal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.stage0.SourceError;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The seed by itself. The engine's tests hold it to the self-hosted compiler. */
class CompilerTest {
  @Test
  void eachLineOfTheObjectHoldsWhatThatLineBecame() {
    List<String> object = Compiler.compile("BEGIN\n  WRITELN(0)\nEND.\n");

    assertThat(object).hasSize(3);
    assertThat(object.get(1)).contains("041 000 120");
    assertThat(object.get(2)).endsWith("143 000");
  }

  @Test
  void anErrorHasItsLineAndColumn() {
    assertThatThrownBy(() -> Compiler.compile("BEGIN\n  NOPE := 1\nEND.\n"))
        .isInstanceOf(SourceError.class)
        .hasMessageStartingWith("2:3: 'NOPE' is not declared");
  }
}
