package hopstrap.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisassemblerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          60       | RTS
          0A       | ASL A
          A9 0F    | LDA #$0F
          A5 FE    | LDA $FE
          B5 FE    | LDA $FE,X
          B6 FE    | LDX $FE,Y
          AD 12 00 | LDA $0012
          BD 34 12 | LDA $1234,X
          B9 34 12 | LDA $1234,Y
          6C FC FE | JMP ($FEFC)
          A1 FE    | LDA ($FE,X)
          B1 FE    | LDA ($FE),Y
          D0 7F    | BNE $0481
          D0 80    | BNE $0382
          A7 10    | LAX $10
          02       | JAM
          """)
  void showsEachMode(String bytes, String text) {
    assertThat(Disassembler.instruction(new Rig(bytes).bus::peek, Rig.START)).isEqualTo(text);
  }
}
