package hopstrap.stage0;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.stage0.assembler.Assembler;
import hopstrap.stage0.c02.CompileError;
import hopstrap.stage0.c02.OutputLine;
import hopstrap.stage0.c02.SourceFile;
import hopstrap.stage0.grasshopper.Compiler;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * The seed by itself. The engine's tests hold it to the self-hosted tools, and run its programs.
 */
class SeedTest {
  @Test
  void aTextIsSplitAtAnyLineEnd() {
    assertThat(Line.split("a\r\n\nb\rc"))
        .containsExactly(new Line(1, "a"), new Line(2, ""), new Line(3, "b"), new Line(4, "c"));
    assertThat(Line.split("a\n")).containsExactly(new Line(1, "a"));
    assertThat(Line.split("")).isEmpty();
  }

  @Test
  void bothDialectsGiveTheSameBytes() {
    String osi = " *=$1000\nTOP LDA #'A\n BNE TOP\n .WORD TOP";
    String dasm = " PROCESSOR 6502\n ORG $1000\nTOP LDA #'A\n BNE TOP\n DC.W TOP";

    assertThat(bytes(Line.split(osi))).isEqualTo("a941d0fc0010");
    assertThat(bytes(Line.split(dasm))).isEqualTo("a941d0fc0010");
  }

  @Test
  void aBranchOutOfRangeIsLengthenedUnlessTheAssemblerIsStrict() {
    List<Line> far = Line.split(" *=$1000\n BEQ $2000");

    assertThat(bytes(far)).isEqualTo("d0034c0020");
    assertThatThrownBy(() -> Assembler.assemble(far, true)).hasMessageStartingWith("2:");
  }

  @Test
  void grasshopperBecomesCodeThatKeepsItsLineNumbers() {
    List<Line> object = grasshopper("program $4000;\nbegin\n  $2A -> X;\n  inc X\nend");

    assertThat(bytes(object)).contains("a22ae8");
    assertThat(object)
        .filteredOn(line -> line.text().contains("INX"))
        .extracting(Line::number)
        .containsExactly(4);
  }

  @Test
  void grasshopperPointsAtAnUndeclaredName() {
    assertThatThrownBy(() -> grasshopper("program $4000;\nbegin inc NOPE end"))
        .isInstanceOf(SourceError.class)
        .hasMessageStartingWith("2:11: 'NOPE' is not declared");
  }

  @Test
  void c02TakesItsIncludedFilesFromItsCaller() {
    List<Line> object =
        c02("#pragma origin $1000", "#include \"b.c02\"", "main: b = 7; b++;").stream()
            .map(line -> new Line(line.line(), line.text()))
            .toList();

    assertThat(bytes(object)).startsWith("a9078d0810ee0810");
  }

  @Test
  void c02NamesTheFileOfAnError() {
    assertThatThrownBy(() -> c02("char b;", "#include \"b.c02\""))
        .isInstanceOfSatisfying(
            CompileError.class, error -> assertThat(error.file().name()).isEqualTo("b.c02"));
  }

  private static List<Line> grasshopper(String text) {
    return Compiler.compile(Line.split(text), warning -> {});
  }

  private static List<OutputLine> c02(String... lines) {
    return hopstrap.stage0.c02.Compiler.compile(
        new SourceFile("a.c02", List.of(lines)),
        (from, name, library) -> Optional.of(new SourceFile(name, List.of("char b;"))));
  }

  private static String bytes(List<Line> assembly) {
    return HexFormat.of().formatHex(Assembler.assemble(assembly, false).image().bytes());
  }
}
