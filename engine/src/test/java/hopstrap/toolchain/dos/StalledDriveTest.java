package hopstrap.toolchain.dos;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives that say that they are ready, and whose index line never changes. */
class StalledDriveTest {
  private static final String NOT_READY = "ERR #6 NOT READY";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEmptyDriveIsNotReadyUntilItGetsADisk(boolean atIndex) {
    Challenger osi = Challenger.booted();
    osi.machine.stall(2, atIndex);
    assertThat(osi.command("SELECT C")).contains(NOT_READY);
    assertThat(osi.command("DIR")).contains(NOT_READY);
    assertThat(osi.command("INIT 20")).contains(NOT_READY);
    osi.machine.insert(2, osi.disk);
    assertThat(osi.command("DIR")).contains("DIRECT 08-08");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCompilerPassesOverEmptyDrivesAsItLooksForAFile(boolean atIndex) {
    Challenger osi = Challenger.booted();
    osi.volume.write("C02", new OsiSystem(Stage.carried()).toolFile("c02"));
    String keys = "XQT C02\nMISSIN\nOUT\n";
    String usual = osi.type(keys);
    for (int drive = 1; drive < 4; drive++) {
      osi.machine.stall(drive, atIndex);
    }
    assertThat(osi.type(keys)).isEqualTo(usual).contains("MISSIN").doesNotContain(NOT_READY);
  }

  @Test
  void aDiskThatStopsInTheMiddleOfABlankTrackIsGivenUp() {
    Challenger osi = Challenger.booted();
    osi.command("INIT 20");
    osi.typeAhead("CALL 4000=20,1\n");
    osi.machine.run(osi.machine.cycles() + 5 * Challenger.TURN / 2);
    osi.machine.stall(0, false);
    assertThat(osi.type("")).contains(NOT_READY);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRomAsksForADisk(boolean atIndex) {
    Challenger osi = new Challenger();
    osi.machine.stall(0, atIndex);
    assertThat(osi.type("")).startsWith("NO DISK IN DRIVE A");
    osi.machine.insert(0, osi.disk);
    assertThat(osi.type("\n")).endsWith(Challenger.PROMPT);
  }
}
