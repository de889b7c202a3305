package hopstrap.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What happens at the edges of pages and of memory. */
class AddressingTest {
  @Test
  void anIndirectJumpTakesBothBytesFromOnePage() {
    Rig rig = new Rig("6C FF 12");
    rig.put(0x12FF, "34 99");
    rig.put(0x1200, "56");
    rig.step();
    assertThat(rig.registers.pc()).isEqualTo(0x5634);
  }

  @Test
  void aPointerAtTheEndOfPageZeroWraps() {
    Rig rig = new Rig("B1 FF"); // LDA ($FF),Y
    rig.put(0xFF, "34 99");
    rig.put(0x00, "12");
    rig.put(0x1234, "42");
    rig.step();
    assertThat(rig.registers.a()).isEqualTo(0x42);
  }

  @Test
  void indexingWrapsInPageZeroAndAtTheEndOfMemory() {
    Rig rig = new Rig("A2 03 B5 FF BC FF FF"); // LDX #3, LDA $FF,X, LDY $FFFF,X
    rig.put(0x02, "42");
    rig.cpu.run(11);
    assertThat(rig.registers.a()).isEqualTo(0x42);
    assertThat(rig.registers.y()).isEqualTo(0x42);
  }

  @Test
  void theProgramCounterWraps() {
    Rig rig = new Rig("");
    rig.put(0xFFFF, "A9");
    rig.put(0x0000, "42");
    rig.registers.setPc(0xFFFF);
    rig.step();
    assertThat(rig.registers.a()).isEqualTo(0x42);
    assertThat(rig.registers.pc()).isEqualTo(1);
  }

  @Test
  void theStackStaysInPageOne() {
    Rig rig = new Rig("20 00 20"); // JSR $2000
    rig.registers.setS(0);
    rig.step();
    assertThat(rig.bus.peek(0x100)).isEqualTo(0x04);
    assertThat(rig.bus.peek(0x1FF)).isEqualTo(0x02);
  }

  @Test
  void anUnstableStoreThatCrossesAPageGoesToThePageOfItsValue() {
    Rig rig = new Rig("A2 F1 A0 02 9E FF 12"); // LDX #$F1, LDY #2, SHX $12FF,Y
    rig.cpu.run(9);
    assertThat(rig.bus.peek(0x1101)).isEqualTo(0x11);
    assertThat(rig.bus.peek(0x1301)).isZero();
  }

  @Test
  void romCanBeReadButNotChanged() {
    Rig rig = new Rig("EE 00 F0 AD 00 F0"); // INC $F000, LDA $F000
    rig.bus.attachRom(0xF000, new byte[] {0x42});
    rig.cpu.run(10);
    assertThat(rig.registers.a()).isEqualTo(0x42);
  }
}
