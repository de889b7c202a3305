package hopstrap.toolchain.dos;

import static hopstrap.toolchain.dos.Challenger.PAGE;
import static hopstrap.toolchain.dos.Challenger.noise;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.DiskSize;
import hopstrap.disk.Sectors;
import hopstrap.disk.Volume;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryPointTest {
  private static final String SHOW_REGISTERS = "|JSR $2D92|TXA|JSR $2D92|TYA|JSR $2D92";

  private final Challenger osi = Challenger.booted();

  /** Each case prints what the call prints, then A, X and Y. They were $C1, $12 and $34. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          JSR $2343                         ;   ; A411234
          JSR $2343|LDA $2363               ;   ; AC11234
          JSR $2336                         ; k ; 6B1234
          JSR $2340                         ; k ; k6B1234
          JSR $2343|INX|INY|JSR $2339       ; [ ; A5B1234
          JSR $2D92|LDA #0                  ;   ; C1001234
          LDA #$5A|JSR $2D9B|LDA #0         ;   ; A001234
          JSR $2D73|.BYTE 'Hi',0|LDA #0     ;   ; Hi001234
          JSR $2754|LDA $C002|AND #$80      ;   ; 000000
          JSR $2754|JSR $2761|LDA $C002|AND #$80 ; ; 800000
          LDA #$42|JSR $26BC|LDX $265D|LDA $C002|AND #$40 ; ; 404200
          LDA #$43|JSR $26BC|LDX $265D|LDA $C002|AND #$40 ; ; 004300
          """)
  void callsLeaveTheRegistersAsOs65dDoes(String call, String keys, String printed) {
    String program = "LDA #$C1|LDX #$12|LDY #$34|" + call + SHOW_REGISTERS;
    assertThat(osi.run(program, keys == null ? "" : keys)).isEqualTo(printed);
  }

  @Test
  void printsALineEndAndATextOfAnyLength() {
    String program = "JSR $2D6A|JSR $2D73|" + ".BYTE '0123456789'|".repeat(30) + "BRK";
    assertThat(osi.run(program)).isEqualTo("\n" + "0123456789".repeat(30));
  }

  @Test
  void theMemoryDeviceCarriesEightBits() {
    osi.pokeWord(0x238A, 0x40FF);
    osi.pokeWord(0x2391, 0x50FF);
    osi.poke(0x40FF, 0xC1, 0x0A);
    String copy = "JSR $2339|STA $6000|LDA $2363|JSR $2343|JSR $2339|JSR $2343";
    osi.run("LDA #$70|STA $2321|LDA #$10|STA $2322|" + copy + "|LDA #1|STA $2321|STA $2322");
    assertThat(osi.memory(0x50FF, 2)).containsExactly(0xC1, 0x0A);
    assertThat(osi.machine.peek(0x6000)).isEqualTo(0x41);
  }

  @ParameterizedTest
  @CsvSource({"JSR $2754|JSR $27E1|JSR $2761, JSR $2754|JSR $2967", "JSR $2C3A, JSR $2B1A"})
  void sectorsAreWrittenAndReadAtAnAddressThatAdvances(String write, String read) {
    String aim = "LDA #$21|JSR $26BC|LDA #1|STA $265E|LDA #$80|STA $FE|LDA #$%X|STA $FF|";
    String show = "|LDA $FF|JSR $2D92|LDA $265F|JSR $2D92";
    osi.machine.load(0x4080, noise(3 * PAGE));
    osi.poke(0x265F, 3);
    assertThat(osi.run(aim.formatted(0x40) + write + show)).isEqualTo("4303");
    osi.poke(0x265F, 1);
    assertThat(osi.run(aim.formatted(0x50) + read + show)).isEqualTo("5303");
    assertThat(osi.memory(0x5080, 3 * PAGE)).isEqualTo(noise(3 * PAGE));
    assertThat(Sectors.read(osi.disk, 21, 1)).isEqualTo(noise(3 * PAGE));
  }

  @Test
  void selectingTellsWhetherTheDriveIsReadyAndKeepsEachHeadsTrack() {
    osi.machine.insert(1, Volume.format(DiskSize.EIGHT_INCH));
    String select = "LDA #%d|JSR $29C6|LDA $265C|ROL A|JSR $2D9B|";
    String seek = "LDA #$%d|JSR $26BC|";
    String track = "LDA $265D|JSR $2D92|";
    String program =
        (seek + select + select + seek + select + track + select + track)
            .formatted(30, 3, 2, 12, 1, 2);
    assertThat(osi.run(program)).isEqualTo("74230412");
  }

  @Test
  void aProgramRunsACommand() {
    osi.pokeText(0x4000, "DIR 08\r");
    assertThat(osi.run("LDA #0|STA $E1|LDA #$40|STA $E2|JSR $2A84|JSR $2D73|.BYTE 'BACK',0"))
        .isEqualTo("TRACK 08\n 01-01\n 02-01\nBACK");
  }

  @ParameterizedTest
  @CsvSource({"F1, 0303", "f40, 4343", "LONGERNAME, 4446", "25, 2576"})
  void looksUpANameInEitherSectorOrATrack(String name, String tracks) {
    IntStream.rangeClosed(0, 40).forEach(file -> osi.volume.reserve("F" + file, 1));
    osi.volume.reserve("LONGER", 3);
    osi.pokeText(0x4005, name + "\r");
    String lookUp = "LDA #0|STA $E1|LDA #$40|STA $E2|LDA #5|STA $2CE5|JSR $2DA6";
    assertThat(osi.run(lookUp + "|JSR $2D92|LDA $E5|JSR $2D92")).isEqualTo(tracks);
  }
}
