package hopstrap.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OpcodeTest {
  static final List<Opcode> ALL = IntStream.range(0, 256).mapToObj(Opcode::of).toList();

  @Test
  void theDataSheetHas151CodesFor56Operations() {
    List<Opcode> documented = ALL.stream().filter(Opcode::documented).toList();
    assertThat(documented).hasSize(151);
    assertThat(documented.stream().map(Opcode::mnemonic).distinct())
        .hasSize(56)
        .allMatch(Mnemonic::documented);
    assertThat(Mnemonic.values()).filteredOn(Mnemonic::documented).hasSize(56);
  }

  @Test
  void findPrefersTheDocumentedCodeAndThenTheLowest() {
    assertThat(ALL)
        .filteredOn(Opcode::documented)
        .allSatisfy(op -> assertThat(Opcode.find(op.mnemonic(), op.mode())).contains(op));
    assertThat(Opcode.find(Mnemonic.NOP, Mode.ZERO_PAGE)).contains(Opcode.of(0x04));
    assertThat(Opcode.find(Mnemonic.STA, Mode.IMMEDIATE)).isEmpty();
  }

  /**
   * In a code that ends in 01, the top three bits pick the operation and the next three the mode.
   */
  @Test
  void theAccumulatorGroupFollowsTheBitsOfItsCodes() {
    String[] names = "ORA AND EOR ADC STA LDA CMP SBC".split(" ");
    Mode[] modes = {
      Mode.INDIRECT_X, Mode.ZERO_PAGE, Mode.IMMEDIATE, Mode.ABSOLUTE,
      Mode.INDIRECT_Y, Mode.ZERO_PAGE_X, Mode.ABSOLUTE_Y, Mode.ABSOLUTE_X
    };
    for (int code = 1; code < 256; code += 4) {
      assertThat(Opcode.of(code).code()).isEqualTo(code);
      assertThat(Opcode.of(code).mnemonic().name())
          .isEqualTo(code == 0x89 ? "NOP" : names[code >> 5]);
      assertThat(Opcode.of(code).mode()).isEqualTo(modes[(code >> 2) & 7]);
    }
  }
}
