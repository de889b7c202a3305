package hopstrap.stage0.small;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.stage0.Line;
import hopstrap.stage0.SourceError;
import hopstrap.stage0.assembler.Assembler;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The seed by itself. The engine's tests hold it to the self-hosted compiler. */
class CompilerTest {
  @Test
  void anAssignmentBecomesALoadAndAStore() {
    List<Line> object = Compiler.compile(Line.split("var a@218;\nbegin a=7 end"));

    byte[] code = Assembler.assemble(object, false).image().bytes();

    assertThat(HexFormat.of().formatHex(code)).contains("a90785da");
  }

  @Test
  void anErrorHasItsLineAndColumn() {
    assertThatThrownBy(() -> Compiler.compile(Line.split("var a;\nbegin b=7 end")))
        .isInstanceOf(SourceError.class)
        .hasMessageStartingWith("2:7: 'b' is not declared");
  }
}
