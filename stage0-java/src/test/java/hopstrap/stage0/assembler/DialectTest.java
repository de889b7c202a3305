package hopstrap.stage0.assembler;

import static hopstrap.stage0.assembler.Sources.assemble;
import static hopstrap.stage0.assembler.Sources.bytesOf;
import static hopstrap.stage0.assembler.Sources.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hopstrap.cpu.Opcode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectTest {
  @Test
  void everyDocumentedOpcodeAssembles() {
    List<Opcode> opcodes =
        IntStream.range(0, 256).mapToObj(Opcode::of).filter(Opcode::documented).toList();
    assertThat(opcodes).hasSize(151);
    for (Opcode opcode : opcodes) {
      String operand =
          switch (opcode.mode()) {
            case IMPLIED -> "";
            case ACCUMULATOR -> "A";
            case IMMEDIATE -> "#$34";
            case ZERO_PAGE -> "$34";
            case ZERO_PAGE_X -> "$34,X";
            case ZERO_PAGE_Y -> "$34,Y";
            case ABSOLUTE -> "$1234";
            case ABSOLUTE_X -> "$1234,X";
            case ABSOLUTE_Y -> "$1234,Y";
            case INDIRECT -> "($1234)";
            case INDIRECT_X -> "($34,X)";
            case INDIRECT_Y -> "($34),Y";
            case RELATIVE -> "$1036";
          };
      String expected = "%02X 34 12".formatted(opcode.code()).substring(0, 3 * opcode.size() - 1);
      assertThat(bytesOf(opcode.mnemonic() + " " + operand)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          .BYTE 10, $1f,%101 , @17           => 0A 1F 05 0F
          .BYTE 'It''s; ok',0,''             => 49 74 27 73 3B 20 6F 6B 00
          .BYTE ''''                         => 27
          .WORD $1234,*,'A                   => 34 12 00 10 41 00
          .DBYTE $1234,1                     => 12 34 00 01
          LDA #';\\LDA #'"\\LDA #'a'\\LDA #'' => A9 3B A9 22 A9 61 A9 27
          LDA #' +1                          => A9 21
          LDA #2+3*4-6/7                     => A9 02
          C=$1234\\LDA #C*$100/$100\\LDX #C/$100 => A9 34 A2 12
          .WORD $FFFF+3, 1-2, $FFFF*$FFFF, 0-2/2 => 02 00 FF FF 01 00 FF 7F
          .BYTE -1,-128,3-5                  => FF 80 FE
          ASL\\asl a ; shift                 => 0A 0A
          A=5\\AB=6\\LDA A\\ASL AB\\ASL A+1  => A5 05 06 06 06 06
          LDA $FF\\LDA $FF+1\\LDA $12,Y\\JMP $12 => A5 FF AD 00 01 B9 12 00 4C 12 00
          lda\t( $12 ) , y\t;x               => B1 12
          10 NOP\\20L JMP L\\  30 ; nothing  => EA 4C 01 10
          LONGNAME1 JMP longnames            => 4C 00 10
          NOP\\  HERE\\THERE =*\\.WORD HERE,THERE => EA 01 10 01 10
          .BYTE 1\\T *= *+1+$10\\.WORD T,*   => 01 | 01 10 12 10
          NOP\\*=$1001\\NOP                  => EA EA
          NOP\\*=$800\\RTS                   => EA | 60
          *=$FFFE\\.WORD 1                   => 01 00
          NOP\\.END\\not read                => EA
          SEC .BYTE 0\\LDA SEC\\SEC          => 00 AD 00 10 38
          SEC = 5\\LDA SEC,X\\LDA SEC + 1    => B5 05 A5 06
          INC LDA #1\\DEC INC                => A9 01 CE 00 10
          INC BNE *\\JMP INC ; back          => D0 FE 4C 00 10
          SEC RTS\\JSR SEC                   => 60 20 00 10
          DEC *= *+2\\JMP DEC\\JMP *         => 4C 00 10 4C 05 10
          """)
  void assembles(String source, String bytes) {
    assertThat(bytesOf(source)).isEqualTo(bytes);
  }

  @Test
  void aCommentMayHoldAnything() {
    assertThat(bytesOf("NOP ; caf\u007F ' é")).isEqualTo("EA");
  }

  @Test
  void givesSymbolsInOrderAndARowForEachLine() {
    Assembly assembly = assemble("zebra=7\\*=$300\\Aardvark LDA zebra\\.END\\rest", false);
    assertThat(assembly.symbols()).containsExactly(entry("AARDVA", 0x300), entry("ZEBRA", 7));
    assertThat(assembly.segments()).extracting(Assembly.Segment::address).containsExactly(0x300);
    assertThat(assembly.rows())
        .extracting(row -> row.line().number(), Assembly.Row::address, row -> row.bytes().length)
        .containsExactly(
            tuple(1, 0, 0),
            tuple(2, 0, 0),
            tuple(3, 0x300, 2),
            tuple(4, 0x302, 0),
            tuple(5, 0x302, 0));
  }

  @Test
  void assemblesFigure31OfTheThesis() throws IOException {
    Path cases = Path.of(System.getProperty("hopstrap.root"), "../shared/conformance/grasshopper");
    assumeTrue(Files.isDirectory(cases), "the conformance cases are absent");
    String expected = Files.readString(cases.resolve("grshop.hex"));
    assertThat(hex(assemble(Files.readString(cases.resolve("grshop.asm")), true)))
        .isEqualToNormalizingWhitespace(expected);
  }
}
