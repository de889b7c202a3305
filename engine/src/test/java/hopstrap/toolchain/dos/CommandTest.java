package hopstrap.toolchain.dos;

import static hopstrap.toolchain.dos.Challenger.PAGE;
import static hopstrap.toolchain.dos.Challenger.PROMPT;
import static hopstrap.toolchain.dos.Challenger.TRACK;
import static hopstrap.toolchain.dos.Challenger.noise;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.Sectors;
import hopstrap.disk.Volume;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  private final Challenger osi = Challenger.booted();

  @ParameterizedTest
  @ValueSource(strings = {"CALL 4000=20,1", "ca 4000=20,1", "  CAT  4000 = 20 , 01"})
  void callReadsASector(String command) {
    Sectors.write(osi.disk, 20, 1, noise(3 * PAGE));
    byte[] beyond = osi.memory(0x4300, PAGE);
    assertThat(osi.command(command)).isEmpty();
    assertThat(osi.memory(0x4000, 3 * PAGE)).isEqualTo(noise(3 * PAGE));
    assertThat(osi.memory(0x4300, PAGE)).isEqualTo(beyond);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 11, 12, 13})
  void saveWritesASector(int pages) {
    osi.machine.load(0x4321, noise(pages * PAGE));
    assertThat(osi.command("SAVE 76,1=4321/%X".formatted(pages))).isEmpty();
    assertThat(Sectors.read(osi.disk, 76, 1)).isEqualTo(noise(pages * PAGE));
    assertThat(osi.volume.check()).isEmpty();
  }

  @Test
  void aShortSectorOverALongOneLeavesASoundTrack() {
    Sectors.write(osi.disk, 20, 1, noise(TRACK));
    assertThat(osi.type("SA 20,1=2300/2\nSA 20,2=2300/1\n")).doesNotContain("ERR");
    assertThat(osi.command("DIR 20")).isEqualTo("TRACK 20\n 01-02\n 02-01\n");
    assertThat(osi.volume.check()).isEmpty();
  }

  @Test
  void twelveSectorsShareATrackAndEachCanBeRewritten() {
    osi.machine.load(0x4000, noise(TRACK));
    osi.command("INIT 20");
    for (int sector = 1; sector <= 12; sector++) {
      assertThat(osi.command("SA 20,%X=2300/1".formatted(sector))).isEmpty();
    }
    assertThat(osi.volume.check()).isEmpty();
    assertThat(osi.command("SA 20,D=2300/1")).isEqualTo("ERR #B BAD LENGTH");
    for (int sector = 12; sector >= 1; sector--) {
      assertThat(osi.command("SA 20,%X=%X00/1".formatted(sector, 0x3F + sector))).isEmpty();
    }
    for (int sector = 1; sector <= 12; sector++) {
      assertThat(Sectors.read(osi.disk, 20, sector))
          .isEqualTo(osi.memory((0x3F + sector) * PAGE, PAGE));
    }
    assertThat(osi.volume.check()).isEmpty();
  }

  @Test
  void rewritesASectorBetweenTwoOfTheHosts() {
    Sectors.writeTrack(osi.disk, 20, List.of(noise(8 * PAGE), new byte[PAGE], noise(2 * PAGE)));
    osi.machine.load(0x4000, noise(PAGE));
    assertThat(osi.command("SA 20,2=4000/1")).isEmpty();
    assertThat(IntStream.of(1, 2, 3).mapToObj(sector -> Sectors.read(osi.disk, 20, sector)))
        .containsExactly(noise(8 * PAGE), noise(PAGE), noise(2 * PAGE));
    assertThat(osi.volume.check()).isEmpty();
  }

  @Test
  void dirListsTheFiles() {
    osi.volume.reserve("NOTES", 3);
    assertThat(osi.command("DIR")).isEqualTo("SYSTEM 00-01\nDIRECT 08-08\nNOTES  02-04\n");
  }

  @Test
  void initFormatsOneTrack() {
    assertThat(osi.command("INIT 43")).isEmpty();
    assertThat(osi.command("DIR 43")).isEqualTo("TRACK 43\n");
    assertThat(osi.command("DIR 44")).isEqualTo("TRACK 44\n 01-0C\n");
  }

  @Test
  void initFormatsADiskOnlyWhenTheAnswerIsYes() {
    osi.machine.insert(1, new Disk(DiskSize.EIGHT_INCH));
    osi.command("SELECT B");
    assertThat(osi.command("INIT", "n")).isEqualTo("ARE YOU SURE? n");
    assertThat(osi.command("DIR 01")).isEqualTo("ERR #9 NO HEADER");
    assertThat(osi.command("INIT", "y")).isEqualTo("ARE YOU SURE? y");
    for (String track : List.of("01", "09", "10", "76")) {
      assertThat(osi.command("DIR " + track)).isEqualTo("TRACK " + track + "\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"B", "C", "D"})
  void selectPicksADrive(String letter) {
    Disk other = Volume.format(DiskSize.EIGHT_INCH);
    osi.machine.insert(letter.charAt(0) - 'A', other);
    osi.machine.load(0x4000, noise(PAGE));
    assertThat(osi.type("SELECT " + letter + "\n")).endsWith("\n\n" + letter + "*");
    assertThat(osi.command("SA 20,1=4000/1")).isEmpty();
    assertThat(Sectors.read(other, 20, 1)).isEqualTo(noise(PAGE));
    assertThat(Sectors.read(osi.disk, 20, 1)).containsOnly(0);
  }

  @Test
  void homeGoesToTrackZero() {
    osi.command("DIR 30");
    assertThat(osi.command("HOME")).isEmpty();
    assertThat(osi.run("LDA $C000|AND #2|ORA $265D|JSR $2D92")).isEqualTo("00");
  }

  @Test
  void memAndIoTakeCommandsFromMemoryAndRecordTheAnswers() {
    osi.pokeText(0x40F8, "DIR 20\rIO 01,01\r");
    assertThat(osi.type("MEM 40F8,50F8\nIO ,10\nIO 10\n")).doesNotContain("TRACK").endsWith(PROMPT);
    assertThat(osi.memory(0x50F8, 80))
        .asString()
        .startsWith("\r\nA*IO 10\r\n\r\nA*DIR 20\r\nTRACK 20\r\n 01-0C\r\n");
  }

  @Test
  void theIndirectFileRecordsAndPlaysBack() {
    osi.type("[");
    osi.pokeText(0x8000, "DIR 20\r]");
    osi.pokeWord(0x2391, 0x8007);
    assertThat(osi.type("]\030")).isEqualTo("]DIR 20\nTRACK 20\n 01-0C\n\nA*]");
    osi.type("[HO]\n");
    assertThat(osi.memory(0x8000, 4)).asString().isEqualTo("HO] ");
    osi.type("\020");
    assertThat(osi.memory(0x2321, 2)).containsExactly(1, 9);
  }

  @Test
  void aLineCanBeCorrected() {
    assertThat(osi.type("\bDIX\bR 31\177\17729_0\n")).contains("DIX\b \bR", "TRACK 20");
    assertThat(osi.command("")).isEmpty();
  }

  @Test
  void aLineTakes35Characters() {
    assertThat(osi.type("Z".repeat(36) + "\n"))
        .contains("Z".repeat(35))
        .doesNotContain("Z".repeat(36));
  }

  @Test
  void whatOverflowsALineIsDropped() {
    assertThat(osi.type("DIR 20" + " ".repeat(29) + "X".repeat(300) + "\n"))
        .doesNotContain("X")
        .contains("TRACK 20");
  }
}
