package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.LISTED;
import static hopstrap.toolchain.assembler.Assemblers.dasm;
import static hopstrap.toolchain.assembler.Assemblers.osi;
import static hopstrap.toolchain.assembler.Assemblers.result;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorTest {
  /** Each source follows the line {@code *=$1000}. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          JMP nowhere          => 2:5: 'NOWHER' is undefined
          LDA #1/B             => 2:8: 'B' is undefined
          A=B\\B=A             => 2:3: 'B' is undefined: it rests on itself or on an undefined name
          L NOP\\L NOP         => 3:1: 'L' is already defined
          LONGER1=1\\LONGER2=1 => 3:1: 'LONGER' is already defined
          STA #1               => 2:5: STA has no such addressing mode
          LDA (1)              => 2:5: LDA has no such addressing mode
          LDX 1,X              => 2:5: LDX has no such addressing mode
          BNE *,X              => 2:5: BNE has no such addressing mode
          RTS 1                => 2:5: RTS has no such addressing mode
          LDA ; what           => 2:5: LDA needs an operand
          LDA 1,Z              => 2:7: expected X or Y
          LDA (1,Y)            => 2:8: expected X
          LDA (1),X            => 2:9: expected Y
          JMP (1               => 2:7: expected )
          * 5                  => 2:3: expected =
          LDA #256             => 2:6: the value is out of range for a byte
          LDA #$FFFF           => 2:6: the value is out of range for a byte
          .BYTE 1,-129         => 2:9: the value is out of range for a byte
          LDA (L),Y\\L         => 2:5: the value is out of range for an address in page zero
          STX $100,Y           => 2:5: the value is out of range for an address in page zero
          .WORD 65536          => 2:7: the number is too large
          .WORD $              => 2:7: expected a number in base 16
          .WORD %12            => 2:7: expected a number in base 2
          .WORD @8             => 2:7: expected a number in base 8
          .WORD 1F             => 2:7: expected a number in base 10
          .WORD 1+             => 2:9: expected a number, a name or *
          .BYTE 1,,2           => 2:9: expected a number, a name or *
          .WORD 1/Z\\Z=0       => 2:9: division by zero
          LDA #'               => 2:6: the line ends inside quotes
          .BYTE 'it''s         => 2:7: the line ends inside quotes
          .BYTE 'caf\177'      => 2:7: only printable ASCII may stand in quotes
          LDA #'\177           => 2:6: only printable ASCII may stand in quotes
          N\177P               => 2:2: expected an instruction or a directive after the label N
          .PAGE                => 2:1: expected .BYTE, .WORD, .DBYTE or .END
          LAX 1                => 2:5: expected an instruction or a directive after the label LAX
          ?                    => 2:1: expected an instruction or a directive
          LDA 1 load it        => 2:7: expected the end of the line, or ; before a comment
          .WORD 1\\*=*-1\\NOP  => 4:1: origins overlap: $1001 already holds code
          *=$FFFE\\JMP 0       => 3:1: the code runs past $FFFF
          *=$FFFF\\*=*+1\\NOP  => 4:1: the code runs past $FFFF
          *=$FFF0\\*=*+$20     => 3:3: the value is out of range for an address
          *=L\\L=5             => 2:3: an origin may use only names that have a value above it
          LDA #256\\?          => 3:1: expected an instruction or a directive
          """)
  void reports(String source, String message) {
    assertThat(osi(source)).isEqualTo(message);
  }

  /** Each source follows the two lines that begin the dialect. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          L JMP l                   => 3:7: 'l' is undefined
          .L NOP\\S SUBROUTINE\\M JMP .L => 5:7: '.L' is undefined
          L NOP\\L NOP              => 4:1: 'L' is already defined
          NOP 1                     => 3:5: expected an instruction or a directive after the label NOP
          1L NOP                    => 3:1: expected a name
          L LDA#1                   => 3:6: expected a blank
          L LDA.Q 1                 => 3:3: there is no such suffix for LDA
          L LDA.Z $100              => 3:9: the value is out of range for an address in page zero
          L LDA 1, X                => 3:9: expected X or Y
          L LDA -1                  => 3:7: the value is out of range for an address
          L BYTE 256                => 3:8: the value is out of range for a byte
          L WORD $10000             => 3:8: the value is out of range for a word
          L WORD 1<2                => 3:10: expected <
          L WORD 1<<32              => 3:11: the value is out of range for a shift
          L WORD $FFFF*$FFFF        => 3:14: the value is too large
          L WORD [1                 => 3:10: expected ]
          L BYTE 08                 => 3:8: expected a number in base 8
          L HEX 123                 => 3:9: expected a number in base 16
          L DS -1                   => 3:6: the value is out of range for a size
          L ALIGN 0                 => 3:9: the value is out of range for a size
          L\\ EQU 1                 => 4:2: expected a name in column 1
          L PROCESSOR 6809          => 3:13: the only processor is 6502
          L INCLUDE "none"          => 3:11: cannot find none
          L WORD 1\\ ORG $1001\\ NOP => 5:2: origins overlap: $1001 already holds code
          L\\ SEG new\\ NOP          => 5:2: there is no origin yet: put *= first, or PROCESSOR 6502 and ORG
          """)
  void reportsInTheDasmDialect(String source, String message) {
    assertThat(dasm(source)).isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NOP", "L", "L=*", ".BYTE 1", ".WORD 1", "*=*+1"})
  void codeNeedsAnOrigin(String source) {
    assertThat(result(source, LISTED))
        .endsWith("there is no origin yet: put *= first, or PROCESSOR 6502 and ORG");
  }
}
