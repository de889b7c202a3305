package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.LISTED;
import static hopstrap.toolchain.assembler.Assemblers.assemble;
import static hopstrap.toolchain.assembler.Assemblers.osi;
import static hopstrap.toolchain.assembler.Assemblers.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class OsiDialectTest {
  @Test
  void everyDocumentedOpcodeAssembles() {
    assertThat(Opcodes.DOCUMENTED).hasSize(151);
    assertThat(osi(Opcodes.text())).isEqualTo(Opcodes.bytes());
  }

  @Test
  void givesSymbolsAndARowForEachLine() {
    Program assembly = assemble("zebra=7\\*=$300\\Aardvark LDA zebra\\.END\\rest");
    assertThat(assembly.symbols()).containsOnly(entry("AARDVA", 0x300), entry("ZEBRA", 7));
    assertThat(assembly.segments()).extracting(Segment::address).containsExactly(0x300);
    assertThat(assembly.rows())
        .extracting(
            row -> row.line().origin().number(),
            row -> row.code().address(),
            row -> row.code().bytes().length)
        .containsExactly(
            tuple(1, 0, 0),
            tuple(2, 0, 0),
            tuple(3, 0x300, 2),
            tuple(4, 0x302, 0),
            tuple(5, 0x302, 0));
  }

  @Test
  void assemblesFigure31OfTheThesis() throws IOException {
    String source = Files.readString(Checkout.conformance("grasshopper/grshop.asm"));
    String expected = Files.readString(Checkout.conformance("grasshopper/grshop.hex"));
    assertThat(result(source, LISTED.withStrict(true))).isEqualToNormalizingWhitespace(expected);
  }
}
