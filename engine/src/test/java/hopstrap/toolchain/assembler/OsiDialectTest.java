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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsiDialectTest {
  @Test
  void everyDocumentedOpcodeAssembles() {
    assertThat(Opcodes.DOCUMENTED).hasSize(151);
    assertThat(osi(Opcodes.text())).isEqualTo(Opcodes.bytes());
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
    assertThat(osi(source)).isEqualTo(bytes);
  }

  @Test
  void aCommentMayHoldAnything() {
    assertThat(osi("NOP ; caf\u007F ' é")).isEqualTo("EA");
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
