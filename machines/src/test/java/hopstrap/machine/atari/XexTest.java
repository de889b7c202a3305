package hopstrap.machine.atari;

import static hopstrap.machine.atari.Rig.code;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.machine.Stop;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Program files, how they are loaded, and how a run ends. */
class XexTest {
  private static final String PRINT = "LDX #$0B STX $0342 LDX #$00 STX $0348 JMP $E456";

  private final Rig atari = new Rig();

  @Test
  void theMarkMayBeRepeatedAndIsWrittenOnce() {
    Xex file = Xex.decode(bytes("FFFF 0020 0120 EA60 FFFF 0030 0030 07"));
    assertThat(file.startingAt(0x2000).encode())
        .isEqualTo(bytes("FFFF 0020 0120 EA60 0030 0030 07 E002 E102 0020"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                             | it does not begin with $FF $FF, as an Atari program does
          FFFF                           | the file ends inside the header of segment 1
          FFFF 0020 0020 60 0030 00      | the file ends inside the header of segment 2
          FFFF 0020 FF1F 60              | segment 1 ends at $1FFF, before its start at $2000
          FFFF 0020 0020 60 0030 0230 01 | segment 2, $3000-$3002, is cut short: the file has 1 of
          FFFF FFBF 00C0 0102            | segment 1, $BFFF-$C000, does not fit in the Atari's RAM
          """)
  void damageIsNamedByItsSegment(String file, String message) {
    assertThatThrownBy(() -> atari.machine.load(Xex.decode(bytes(file))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void initadIsCalledAtOnceAndTheLastRunadAtTheEnd() {
    Stop stop =
        atari.run(
            code(0x2000, "LDA #$31 " + PRINT),
            vector(0x02E0, 0x5000),
            vector(0x02E2, 0x2000),
            code(0x2000, "LDA #$32 " + PRINT),
            vector(0x02E2, 0x2000),
            vector(0x02E0, 0x2000),
            code(0x2000, "LDA #$33 " + PRINT));
    assertThat(stop).isEqualTo(new Stop.Finished());
    assertThat(atari.console.output()).isEqualTo("123");
  }

  @Test
  void aFileWithOnlyInitadRunsOnce() {
    atari.run(code(0x2000, "LDA #$31 " + PRINT), vector(0x02E2, 0x2000));
    assertThat(atari.console.output()).isEqualTo("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"60", "6C0A00", "4C74E4", "4C77E4"})
  void aProgramEndsByReturningByDosvecOrByAReset(String instruction) {
    assertThat(atari.run(new Xex.Segment(0x2000, bytes(instruction))))
        .isEqualTo(new Stop.Finished());
  }

  @Test
  void memoryIsThatOfDos2WithBasicOff() {
    assertThat(atari.word(0x02E7)).as("MEMLO").isEqualTo(0x1CFC);
    assertThat(atari.word(0x02E5)).as("MEMTOP").isEqualTo(0xBC1F);
    assertThat(atari.machine.peek(0x6A)).as("RAMTOP").isEqualTo(0xC0);
  }

  @Test
  void theClockCountsFrames() {
    atari.run(code(0x2000, "wait: LDA $0014 CMP #$0A BNE wait RTS"));
    assertThat(atari.machine.cycles() / (262 * 114)).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JSR $E459          | called SIOV at $E459, a part of the OS that is not emulated
          JSR $DA66          | called FADD at $DA66, a part of the OS that is not emulated
          JSR $E453          | called DSKINV at $E453, a part of the OS that is not emulated
          JMP $F2B0          | ran to $F2B0, which is no documented entry point of the OS
          NOP BRK            | ran into a BRK at $2001
          LDA #$FE STA $D301 | switched the OS off through PORTB at $D301
          """)
  void whatIsNotThereStopsTheRunWithItsAddressAndName(String program, String message) {
    assertThat(atari.run(code(0x2000, program)))
        .isInstanceOfSatisfying(
            Stop.Fault.class,
            fault -> assertThat(fault.message()).startsWith("the program " + message));
  }

  private static Xex.Segment vector(int address, int routine) {
    return new Xex.Segment(address, new byte[] {(byte) routine, (byte) (routine >> 8)});
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }
}
