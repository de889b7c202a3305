package hopstrap.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the table's cycles against a count of the accesses that each instruction must make. */
class CyclesTest {
  private static final String STORES = "STA STX STY SAX SHA SHX SHY TAS";
  private static final String MODIFIES = "ASL LSR ROL ROR INC DEC SLO RLA SRE RRA DCP ISC";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyOpcodeTakesOneCycleForEachAccess(boolean crossing) {
    for (Opcode opcode : OpcodeTest.ALL) {
      if (opcode.mode() != Mode.RELATIVE && opcode.mnemonic() != Mnemonic.JAM) {
        Rig rig = new Rig("%02X F0 20".formatted(opcode.code()));
        rig.put(0xF0, "F0 20");
        rig.registers.setX(crossing ? 0x10 : 0x0F);
        rig.registers.setY(crossing ? 0x10 : 0x0F);
        assertThat(rig.step()).as("%s", opcode).isEqualTo(accesses(opcode, crossing));
      }
    }
  }

  @Test
  void decimalModeCostsNothing() {
    Rig rig = new Rig("F8 69 01 E9 01"); // SED, ADC #1, SBC #1
    assertThat(List.of(rig.step(), rig.step(), rig.step())).containsOnly(2L);
  }

  @Test
  void aDeviceSeesTheCycleOfEachAccess() {
    Rig rig = new Rig("AD 00 C0 8D 00 C0 A2 01 BD FF BF EE 00 C0"); // LDA, STA, LDX, LDA ,X, INC
    List<String> seen = new ArrayList<>();
    rig.bus.attach(
        0xC000,
        0xC000,
        new Device() {
          @Override
          public int read(int address, long cycle) {
            seen.add("read at " + cycle);
            return 7;
          }

          @Override
          public void write(int address, int value, long cycle) {
            seen.add(value + " at " + cycle);
          }
        });
    rig.cpu.run(21);
    assertThat(seen).containsExactly("read at 3", "7 at 7", "read at 14", "read at 18", "8 at 20");
  }

  private static int accesses(Opcode opcode, boolean crossing) {
    return switch (opcode.mnemonic()) {
      case BRK -> 7;
      case JSR, RTS, RTI -> 6;
      case PLA, PLP -> 4;
      case PHA, PHP -> 3;
      case JMP -> opcode.mode() == Mode.INDIRECT ? 5 : 3;
      default -> opcode.size() + dataAccesses(opcode, crossing);
    };
  }

  /** A read gambles that indexing stays in the page. A write cannot, and always waits a cycle. */
  private static int dataAccesses(Opcode opcode, boolean crossing) {
    boolean modifies = MODIFIES.contains(opcode.mnemonic().name());
    boolean writes = modifies || STORES.contains(opcode.mnemonic().name());
    int operand = modifies ? 3 : 1;
    int carry = writes || crossing ? 1 : 0;
    return switch (opcode.mode()) {
      case IMMEDIATE -> 0;
      case IMPLIED, ACCUMULATOR -> 1;
      case ZERO_PAGE, ABSOLUTE -> operand;
      case ZERO_PAGE_X, ZERO_PAGE_Y -> 1 + operand;
      case ABSOLUTE_X, ABSOLUTE_Y -> carry + operand;
      case INDIRECT_X -> 1 + 2 + operand;
      case INDIRECT_Y -> 2 + carry + operand;
      case INDIRECT, RELATIVE -> throw new AssertionError(opcode);
    };
  }
}
