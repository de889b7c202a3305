package hopstrap.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Branches, calls, interrupts, and the ways in which a run ends. */
class ControlTest {
  private static final int NMI_HANDLER = 0x2000;
  private static final int RESET_HANDLER = 0x3000;
  private static final int IRQ_HANDLER = 0x4000;

  /** Each handler is an RTI. */
  private static Rig withHandlers(String program) {
    Rig rig = new Rig(program);
    rig.put(0xFFFA, "00 20 00 30 00 40");
    rig.put(NMI_HANDLER, "40");
    rig.put(IRQ_HANDLER, "40");
    return rig;
  }

  @ParameterizedTest
  @CsvSource({
    "10, 0x7F",
    "30, 0x80",
    "50, 0xBF",
    "70, 0x40",
    "90, 0xFE",
    "B0, 0x01",
    "D0, 0xFD",
    "F0, 0x02"
  })
  void aBranchTakesTwoCyclesOrThreeOrFour(String code, int statusThatTakesIt) {
    assertBranch(code + " 10", ~statusThatTakesIt, 0x0402, 2);
    assertBranch(code + " 7F", statusThatTakesIt, 0x0481, 3);
    assertBranch(code + " FE", statusThatTakesIt, 0x0400, 3);
    assertBranch(code + " FD", statusThatTakesIt, 0x03FF, 4);
  }

  private static void assertBranch(String program, int status, int target, int cycles) {
    Rig rig = new Rig(program);
    rig.registers.setStatus(status);
    assertThat(rig.step()).isEqualTo(cycles);
    assertThat(rig.registers.pc()).isEqualTo(target);
  }

  @Test
  void aCallPushesTheAddressOfItsLastByte() {
    Rig rig = new Rig("20 34 12");
    rig.put(0x1234, "60");
    rig.step();
    assertThat(rig.stack()).isEqualTo("02 04");
    rig.step();
    assertThat(rig.registers.pc()).isEqualTo(0x0403);
    assertThat(rig.stack()).isEmpty();
  }

  @Test
  void brkSkipsAByteAndPushesTheBreakFlag() {
    Rig rig = withHandlers("F8 00"); // SED, BRK
    rig.cpu.run(9);
    assertThat(rig.registers.pc()).isEqualTo(IRQ_HANDLER);
    assertThat(rig.stack()).isEqualTo("38 03 04");
    assertThat(rig.registers.status()).as("I set, and D still set").isEqualTo(0x2C);
    rig.step();
    assertThat(rig.registers.pc()).isEqualTo(0x0403);
    assertThat(rig.registers.status()).isEqualTo(0x28);
  }

  @Test
  void anIrqComesAgainForAsLongAsItsLineIsAsserted() {
    Rig rig = withHandlers("EA");
    rig.cpu.setIrq(true);
    assertThat(rig.step()).isEqualTo(7);
    assertThat(rig.stack()).isEqualTo("20 00 04");
    rig.step();
    rig.step();
    assertThat(rig.registers.pc()).isEqualTo(IRQ_HANDLER);
    rig.cpu.setIrq(false);
    rig.step();
    rig.step();
    assertThat(rig.registers.pc()).isEqualTo(0x0401);
  }

  @Test
  void anIrqWaitsForTheInstructionAfterCli() {
    Rig rig = withHandlers("EA 58 78 EA"); // NOP, CLI, SEI, NOP
    rig.registers.setStatus(0x04);
    rig.cpu.setIrq(true);
    rig.cpu.stopAt(IRQ_HANDLER);
    assertThat(rig.cpu.run(100)).isEqualTo(Halt.ADDRESS);
    assertThat(rig.stack()).isEqualTo("24 03 04");
  }

  @Test
  void anNmiComesOnceAndCannotBeMasked() {
    Rig rig = withHandlers("EA");
    rig.registers.setStatus(0x04);
    rig.cpu.nmi();
    assertThat(rig.step()).isEqualTo(7);
    assertThat(rig.registers.pc()).isEqualTo(NMI_HANDLER);
    rig.step();
    rig.step();
    assertThat(rig.registers.pc()).isEqualTo(0x0401);
  }

  @Test
  void aResetMovesTheStackPointerButWritesNothing() {
    Rig rig = withHandlers("EA");
    rig.cpu.reset();
    assertThat(rig.registers.pc()).isEqualTo(RESET_HANDLER);
    assertThat(rig.registers.status()).isEqualTo(0x24);
    assertThat(rig.stack()).isEqualTo("00 00 00");
    assertThat(rig.cpu.cycles()).isEqualTo(7);
  }

  @Test
  void eachJamStopsAtItsAddressAndCanBeLeft() {
    for (String jam : "02 12 22 32 42 52 62 72 92 B2 D2 F2".split(" ")) {
      Rig rig = new Rig("EA " + jam + " E8");
      assertThat(rig.cpu.run(100)).isEqualTo(Halt.JAM);
      assertThat(rig.cpu.run(100)).isEqualTo(Halt.JAM);
      assertThat(rig.registers.pc()).isEqualTo(0x0401);
      rig.registers.setPc(0x0402);
      assertThat(rig.cpu.step()).isEqualTo(Halt.CYCLE_LIMIT);
      assertThat(rig.registers.x()).isEqualTo(1);
    }
  }

  @Test
  void aBrkWithNoHandlerIsNotExecuted() {
    Rig rig = withHandlers("00");
    rig.cpu.requireBrkHandler(handler -> handler != IRQ_HANDLER);
    assertThat(rig.cpu.run(100)).isEqualTo(Halt.UNHANDLED_BRK);
    assertThat(rig.registers.pc()).isEqualTo(Rig.START);
    assertThat(rig.stack()).isEmpty();
  }

  @Test
  void aRunEndsWithTheInstructionThatReachesItsLimit() {
    Rig rig = new Rig("4C 00 04");
    assertThat(rig.cpu.run(10)).isEqualTo(Halt.CYCLE_LIMIT);
    assertThat(rig.cpu.run(12)).isEqualTo(Halt.CYCLE_LIMIT);
    assertThat(rig.cpu.cycles()).isEqualTo(12);
  }

  @Test
  void stopAddressesCountOnArrivalUntilTheyAreCleared() {
    Rig rig = new Rig("E8 4C 00 04"); // INX, JMP back
    rig.cpu.stopAt(0x0400);
    rig.cpu.stopAt(0x0401);
    assertThat(rig.cpu.run(100)).isEqualTo(Halt.ADDRESS);
    assertThat(rig.registers.pc()).isEqualTo(0x0401);
    assertThat(rig.cpu.run(100)).isEqualTo(Halt.ADDRESS);
    assertThat(rig.registers.pc()).isEqualTo(0x0400);
    rig.cpu.clearStops();
    assertThat(rig.cpu.run(100)).isEqualTo(Halt.CYCLE_LIMIT);
  }

  @Test
  void aRequestEndsOneRunAfterAWholeInstruction() {
    Rig rig = new Rig("E8 4C 00 04");
    rig.cpu.requestStop();
    assertThat(rig.cpu.run(100)).isEqualTo(Halt.REQUEST);
    assertThat(rig.registers.x()).isEqualTo(1);
    assertThat(rig.cpu.run(100)).isEqualTo(Halt.CYCLE_LIMIT);
  }
}
