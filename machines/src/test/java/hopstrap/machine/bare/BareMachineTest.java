package hopstrap.machine.bare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hopstrap.machine.ScriptedConsole;
import hopstrap.machine.Stop;
import hopstrap.machine.TestCode;
import org.junit.jupiter.api.Test;

class BareMachineTest {
  private static final long PLENTY = 100_000_000;

  private final ScriptedConsole console = new ScriptedConsole();
  private final BareMachine machine = new BareMachine(console);

  private Stop run(String source) {
    TestCode.load(machine, source);
    return machine.run(PLENTY);
  }

  @Test
  void aBrkThroughAZeroVectorEndsTheProgram() {
    assertThat(run("LDA #$41 STA $F001 BRK")).isEqualTo(new Stop.Finished());
    assertThat(console.output()).isEqualTo("A");
    assertThat(machine.cycles()).isEqualTo(6);
  }

  @Test
  void aWholeImageCanBeLoadedAndItsBrkHandlerIsUsed() {
    byte[] image = new byte[0x10000];
    image[0xFFFF] = 0x20;
    image[0x2000] = 0x02;
    image[0xF001] = 0x42;
    machine.load(0, image);
    assertThat(run("LDA $F001 BRK"))
        .isEqualTo(new Stop.Fault("the processor jammed on opcode $02 at $2000"));
    assertThat(machine.cpu().registers().a()).isEqualTo(0x42);
    assertThat(console.output()).isEmpty();
  }

  @Test
  void nothingIsLoadedPastTheEndOfMemory() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> machine.load(0xFFFF, new byte[] {1, 2}))
        .withMessage("cannot load $FFFF-$10000: RAM ends at $FFFF");
    assertThat(machine.peek(0xFFFF)).isZero();
  }

  @Test
  void aProgramThatWaitsAfterTheLastKeyStopsAndCanGoOn() {
    console.type("hi\n");
    assertThat(run("key: LDA $F004 BEQ key STA $F001 JMP key")).isEqualTo(new Stop.InputEnded());
    assertThat(machine.peek(0xF001)).as("the line end as the program saw it").isEqualTo('\r');
    console.type("more");
    assertThat(machine.run(PLENTY)).isEqualTo(new Stop.InputEnded());
    assertThat(console.output()).isEqualTo("hi\nmore");
  }

  @Test
  void aLoopThatCountsWhileItWaitsStopsToo() {
    assertThat(run("key: INX LDA $F004 BEQ key")).isEqualTo(new Stop.InputEnded());
  }

  @Test
  void aLoopThatGivesUpWaitingIsNotHeldUp() {
    assertThat(run("key: LDA $F004 INX BNE key INY BNE key BRK")).isEqualTo(new Stop.Finished());
    assertThat(console.waited()).isFalse();
    assertThat(machine.cpu().registers().a()).isZero();
  }

  @Test
  void aRunEndsAtAStopAddressOrAtItsLimit() {
    machine.stopAt(0x0401);
    assertThat(run("loop: INX JMP loop")).isEqualTo(new Stop.Finished());
    machine.clearStops();
    assertThat(machine.run(1000)).isEqualTo(new Stop.CycleLimit());
    assertThat(machine.cycles()).isEqualTo(1000);
  }
}
