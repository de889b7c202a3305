package hopstrap.toolchain.dos;

import static hopstrap.toolchain.dos.Challenger.PAGE;
import static hopstrap.toolchain.dos.Challenger.PROMPT;
import static hopstrap.toolchain.dos.Challenger.TURN;
import static hopstrap.toolchain.dos.Challenger.noise;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.FileHeader;
import hopstrap.disk.Sectors;
import hopstrap.disk.Volume;
import hopstrap.machine.Stop;
import hopstrap.stage0.assembler.Assembly;
import java.util.List;
import org.junit.jupiter.api.Test;

class BootTest {
  private static final String BANNER = "\nHOPSTRAP DOS" + PROMPT;

  private final Challenger osi = new Challenger();

  @Test
  void theRomHasItsPlaceAndItsVectors() {
    assertThat(Seed.origin(Seed.ROM)).isEqualTo(0xFD00);
    assertThat(Seed.image(Seed.ROM)).hasSize(3 * PAGE);
    assertThat(osi.machine.peek(0xFE01)).isZero();
    assertThat(osi.peekWord(0xFFFA)).isEqualTo(0x0130);
    assertThat(osi.peekWord(0xFFFE)).isEqualTo(0x01C0);
  }

  @Test
  void theDosEndsBelowItsDirectoryPage() {
    assertThat(Seed.origin(Seed.DOS)).isEqualTo(0x2200);
    assertThat(0x2200 + Seed.image(Seed.DOS).length).isLessThanOrEqualTo(0x3079);
  }

  @Test
  void neitherProgramUsesTheCompilersTemporary() {
    for (Assembly program : List.of(Seed.ROM, Seed.DOS)) {
      assertThat(program.rows()).filteredOn(row -> row.line().text().contains("XM0000")).hasSize(1);
    }
  }

  @Test
  void bootsToThePromptByWayOfItsEntryPoint() {
    osi.machine.insert(0, osi.disk);
    osi.machine.stopAt(0x2A51);
    assertThat(osi.machine.run(7 * TURN)).isEqualTo(new Stop.Finished());
    osi.machine.clearStops();
    assertThat(osi.type("")).isEqualTo(PROMPT);
    assertThat(osi.machine.peek(0x2300)).isEqualTo(0xBF);
  }

  @Test
  void bootsAgainWithTheHeadAnywhere() {
    Challenger running = Challenger.booted();
    running.command("DIR 76");
    assertThat(running.run("JMP ($FFFC)")).isEqualTo("\nHOPSTRAP DOS");
  }

  @Test
  void asksForADisk() {
    assertThat(osi.type("")).isEqualTo("NO DISK IN DRIVE A. PRESS RETURN TO TRY AGAIN.\n");
    osi.machine.insert(0, osi.disk);
    assertThat(osi.type("\n")).isEqualTo(BANNER);
  }

  @Test
  void refusesADiskWithNoBootTrack() {
    Disk disk = Volume.format(DiskSize.EIGHT_INCH);
    osi.machine.insert(0, disk);
    String refusal = "NO BOOT TRACK IN DRIVE A. PRESS RETURN TO TRY AGAIN.\n";
    assertThat(osi.type("")).isEqualTo(refusal);
    Sectors.writeBootTrack(disk, 0xC000, noise(PAGE));
    assertThat(osi.type("\n")).isEqualTo(refusal);
  }

  @Test
  void reportsADamagedSecondTrackAndTriesAgain() {
    osi.machine.insert(0, osi.disk);
    osi.scratch(1, 20_000);
    assertThat(osi.type("")).startsWith("ERR #1 READ");
    osi.scratch(1, 20_000);
    assertThat(osi.type("\n")).endsWith(BANNER);
  }

  @Test
  void theRomHasTheMonitorsConsoleEntries() {
    String program = "LDX #'x|LDY #'y|JSR $FE00|JSR $FE0B|TXA|JSR $FE0B|TYA|JSR $FE0B";
    assertThat(Challenger.booted().run(program, "k")).isEqualTo("kkxy");
  }

  @Test
  void leavesTheMemoryOfProgramsAlone() {
    osi.machine.load(0, noise(0xE0));
    osi.machine.load(0x200, noise(0x2000));
    osi.machine.load(0x3179, noise(0xC000 - 0x3179));
    osi.machine.insert(0, osi.disk);
    osi.volume.write("FILE", FileHeader.wrap(DiskSize.EIGHT_INCH, noise(100)));
    assertThat(osi.type("")).isEqualTo(BANNER);
    assertThat(osi.memory(0x3179, 0xC000 - 0x3179)).isEqualTo(noise(0xC000 - 0x3179));
    osi.machine.load(0x2200, noise(PAGE));
    String session =
        "DIR\nDIR 08\nLO FILE\nPU FILE\nIN 20\nSA 20,1=0200/1\nCA 4000=20,1\nSE A\nNO\n";
    assertThat(osi.type(session)).containsOnlyOnce("ERR").contains("ERR #7");
    assertThat(osi.memory(0, 0xE0)).isEqualTo(noise(0xE0));
    assertThat(osi.memory(0x200, 0x2000)).isEqualTo(noise(0x2000));
    assertThat(osi.memory(0x2200, PAGE)).isEqualTo(noise(PAGE));
  }
}
