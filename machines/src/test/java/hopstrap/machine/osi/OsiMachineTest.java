package hopstrap.machine.osi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.machine.ScriptedConsole;
import hopstrap.machine.Stop;
import hopstrap.machine.TestCode;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsiMachineTest {
  private static final long PLENTY = 50_000_000;

  /** Writes page $10 to track 1 of drive A, reads it back into page $20, and jumps to $0400. */
  private static final String COPIER =
      """
             LDX #$04  LDA #$FF
             STX $C003  STA $C002  LDY #$00   ; port B high, then all outputs
             STY $C003  STA $C002  STX $C003  STX $C001
             LDA #$FB  STA $C002  LDA #$F3  STA $C002    ; one step inward
             JSR index
             LDA #$7C  STA $C002                         ; write
      put:   LDA $C010  AND #$02  BEQ put
             LDA $1000,X  STA $C011  INX  BNE put
      drain: DEX  BNE drain
             JSR index
      get:   LDA $C010  LSR  BCC get
             LDA $C011  STA $2000,X  INX  BNE get
             JMP $0400

      index: LDA #$7F  STA $C002                         ; read
      until: LDA $C000  BMI until
      while: LDA $C000  BPL while
             LDA #$03  STA $C010  LDA #$58  STA $C010
             LDX #$00  RTS
      """;

  private final ScriptedConsole console = new ScriptedConsole();

  /** A machine whose ROM begins with this program. IRQ and BRK go to $01C0. */
  private OsiMachine boot(int romSize, String program) {
    int origin = 0x10000 - romSize;
    byte[] rom = Arrays.copyOf(TestCode.assemble(origin, program), romSize);
    System.arraycopy(new byte[] {0, (byte) (origin >> 8), (byte) 0xC0, 1}, 0, rom, romSize - 4, 4);
    OsiMachine machine = new OsiMachine(rom, console);
    machine.stopAt(0x0400);
    return machine;
  }

  @ParameterizedTest
  @EnumSource(DiskSize.class)
  void aRomWritesATrackAndReadsItBack(DiskSize size) {
    byte[] page = new byte[256];
    new Random(1981).nextBytes(page);
    OsiMachine machine = boot(256, COPIER);
    machine.load(0x1000, page);
    machine.insert(0, new Disk(size));
    assertThat(machine.run(PLENTY)).isEqualTo(new Stop.Finished());
    assertThat(IntStream.range(0, 256)).allMatch(i -> (byte) machine.peek(0x2000 + i) == page[i]);
    assertThat(machine.cycles() / size.cyclesPerBit() - size.bitsPerTurn())
        .as("bits of the second turn: the index pulse and 256 frames")
        .isBetween(680L + 256 * 11, 780L + 256 * 11);
  }

  @Test
  void waitingForAnEmptyDriveIsAFaultThatADiskCures() {
    OsiMachine machine = boot(256, COPIER);
    assertThat(machine.run(PLENTY))
        .isEqualTo(new Stop.Fault("the program waits for drive A, which has no disk"));
    machine.insert(0, new Disk(DiskSize.EIGHT_INCH));
    assertThat(machine.run(PLENTY)).isEqualTo(new Stop.Finished());
  }

  @Test
  void aProtectedDiskStaysBlankAndWaitingForItsDataIsAFault() {
    OsiMachine machine = boot(256, COPIER);
    machine.insertProtected(0, new Disk(DiskSize.EIGHT_INCH));
    assertThat(machine.run(PLENTY))
        .isEqualTo(
            new Stop.Fault("the program waits for data on track 1 of drive A, and none comes"));
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 768, 2048})
  void theRomEndsAtTheTopOfMemoryAndTheConsoleWinsOverIt(int size) {
    OsiMachine machine = boot(size, "LDA #$41  STA $FC01  STA $FFFF  LDX $FC00  JMP $0400");
    assertThat(machine.run(PLENTY)).isEqualTo(new Stop.Finished());
    assertThat(console.output()).isEqualTo("A");
    assertThat(machine.cpu().registers().x()).isEqualTo(Acia.READY_TO_SEND);
    assertThat(machine.peek(0xFFFF)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 255, 2049})
  void aRomOfAnotherSizeIsRefused(int size) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new OsiMachine(new byte[size], console))
        .withMessage("an OSI ROM has 256 to 2048 bytes, but this one has " + size);
  }

  @Test
  void thereAreFourDrivesAnd48K() {
    OsiMachine machine = boot(256, "BRK");
    machine.load(0xBFFF, new byte[1]);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> machine.load(0xBFFF, new byte[2]))
        .withMessage("cannot load $BFFF-$C000: RAM ends at $BFFF");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> machine.insert(4, new Disk(DiskSize.FIVE_INCH)))
        .withMessage("there is no drive 4: the drives are 0 to 3");
  }

  @Test
  void anEmptyAddressIsHarmlessToDataAndAFaultToRun() {
    OsiMachine machine = boot(256, "LDA #$20  STA $D000  LDA $D000  JMP $D000");
    assertThat(machine.run(PLENTY))
        .isEqualTo(new Stop.Fault("the program ran to $D000, where there is no memory"));
    assertThat(machine.cpu().registers().a()).isEqualTo(0xFF);
  }

  @Test
  void aBrkIsAFaultUntilThereIsAHandler() {
    OsiMachine machine = boot(256, "JMP $1234");
    assertThat(machine.run(PLENTY))
        .isEqualTo(new Stop.Fault("the program ran into a BRK at $1234, with no handler"));
    machine.load(0x01C0, TestCode.assemble(0x01C0, "JAM"));
    assertThat(machine.run(PLENTY))
        .isEqualTo(new Stop.Fault("the processor jammed on opcode $02 at $01C0"));
  }
}
