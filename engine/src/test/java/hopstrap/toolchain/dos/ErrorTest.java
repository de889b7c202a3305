package hopstrap.toolchain.dos;

import static hopstrap.toolchain.dos.Challenger.PAGE;
import static hopstrap.toolchain.dos.Challenger.PROMPT;
import static hopstrap.toolchain.dos.Challenger.TRACK;
import static hopstrap.toolchain.dos.Challenger.noise;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.Sectors;
import hopstrap.machine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorTest {
  private final Challenger osi = Challenger.booted();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SAVE 00,1=4000/1  | 3 TRACK 0
          INIT 00           | 3 TRACK 0
          SELECT C          | 6 NOT READY
          RUN               | 7 SYNTAX
          C                 | 7 SYNTAX
          GO                | 7 SYNTAX
          GO 12345          | 7 SYNTAX
          CALL 4000,20,1    | 7 SYNTAX
          CALL 4000=120,1   | 7 SYNTAX
          SAVE 20,1=4000    | 7 SYNTAX
          INIT TRACK        | 7 SYNTAX
          IO 10;10          | 7 SYNTAX
          LOAD              | 7 SYNTAX
          SELECT E          | 7 SYNTAX
          DIR 77            | 8 BAD TRACK
          DIR 1A            | 8 BAD TRACK
          CALL 4000=20,2    | A NO SECTOR
          CALL 4000=20,0    | A NO SECTOR
          SAVE 08,4=4000/1  | A NO SECTOR
          SAVE 20,1=4000/0  | B BAD LENGTH
          SAVE 20,1=4000/E  | B BAD LENGTH
          SAVE 20,1=4000/10 | B BAD LENGTH
          SAVE 20,2=4000/1  | B BAD LENGTH
          CALL B401=20,1    | B BAD LENGTH
          CALL C000=08,1    | B BAD LENGTH
          LOAD 20           | B BAD LENGTH
          LOAD SYSTE        | C NO SUCH FILE
          XQT NONE          | C NO SUCH FILE
          """)
  void reports(String command, String error) {
    assertThat(osi.command(command)).isEqualTo("ERR #" + error);
    assertThat(osi.volume.check()).isEmpty();
  }

  @Test
  void aSectorMayEndWithRam() {
    assertThat(osi.command("CALL B400=20,1")).isEmpty();
  }

  @Test
  void aWrongBitIsAReadError() {
    osi.scratch(20, 50_000);
    assertThat(osi.command("CALL 4000=20,1")).isEqualTo("ERR #1 READ");
  }

  @Test
  void aSectorThatIsCutShortIsAReadError() {
    for (int bit = 30_000; bit < DiskSize.EIGHT_INCH.bitsPerTurn(); bit++) {
      osi.disk.track(20).setBit(bit, true);
    }
    assertThat(osi.command("CALL 4000=20,1")).isEqualTo("ERR #1 READ");
  }

  @Test
  void aReadIsTriedAgain() {
    Sectors.write(osi.disk, 2, 1, noise(TRACK));
    osi.scratch(2, 100_000);
    runUntil("AGAIN", "CALL 4000=02,1");
    osi.scratch(2, 100_000);
    assertThat(osi.type("")).isEqualTo(PROMPT);
    assertThat(osi.memory(0x4000, TRACK)).isEqualTo(noise(TRACK));
  }

  @Test
  void aWriteThatReadsBackWrongIsDoneAgain() {
    osi.machine.load(0x4000, noise(TRACK));
    runUntil("VERIFY", "SAVE 02,1=4000/C");
    osi.scratch(2, 100_000);
    assertThat(osi.type("")).isEqualTo(PROMPT);
    assertThat(Sectors.read(osi.disk, 2, 1)).isEqualTo(noise(TRACK));
  }

  @Test
  void memoryThatNeverHoldsStillFailsToVerify() {
    assertThat(osi.command("SAVE 20,1=0000/2")).isEqualTo("ERR #2 VERIFY");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SAVE 20,1=2300/1", "INIT 20"})
  void aProtectedDiskIsRefused(String command) {
    osi.machine.insertProtected(0, osi.disk);
    assertThat(osi.command(command)).isEqualTo("ERR #4 PROTECTED");
  }

  @Test
  void aHeadOnTheWrongTrackIsPutRight() {
    Sectors.write(osi.disk, 20, 1, noise(PAGE));
    osi.poke(0x265D, 0x05);
    assertThat(osi.command("CALL 4000=20,1")).isEmpty();
    assertThat(osi.memory(0x4000, PAGE)).isEqualTo(noise(PAGE));
  }

  @Test
  void aTrackWithAnothersHeaderIsASeekError() {
    for (int bit = 0; bit < DiskSize.EIGHT_INCH.bitsPerTurn(); bit++) {
      osi.disk.track(20).setBit(bit, osi.disk.track(21).bit(bit));
    }
    assertThat(osi.command("SAVE 20,1=4000/1")).isEqualTo("ERR #5 SEEK");
  }

  @Test
  void aBlankTrackHasNoHeader() {
    osi.machine.insert(0, new Disk(DiskSize.EIGHT_INCH));
    assertThat(osi.command("LOAD FILE")).isEqualTo("ERR #9 NO HEADER");
  }

  @Test
  void anErrorGoesToTheProgramsHandlerUntilTheNextPrompt() {
    String program =
        "LDA #H*256/256|LDY #H/256|JSR $2A7D|LDA #$10|STA $2321|STA $2322|LDA #$99|JSR $26BC|BRK|"
            + "H JSR $2D73|.BYTE ', CAUGHT',0|JMP $2A51";
    assertThat(osi.run(program)).isEqualTo("ERR #8 BAD TRACK, CAUGHT");
    assertThat(osi.command("NO")).isEqualTo("ERR #7 SYNTAX");
  }

  private void runUntil(String routine, String command) {
    osi.machine.stopAt(Seed.DOS.symbols().get(routine));
    assertThat(osi.press(command + "\n")).isEqualTo(new Stop.Finished());
    osi.machine.clearStops();
  }
}
