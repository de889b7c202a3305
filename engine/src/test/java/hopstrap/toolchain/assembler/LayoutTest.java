package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.assemble;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Segment;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs of many branches. tests/assembler/sizes has the single cases. */
class LayoutTest {
  @Test
  void eachFarBranchOfAChainPushesTheOneBeforeOutOfRange() {
    StringBuilder source = new StringBuilder("*=$1000\\BNE L0\\*=*+123");
    for (int i = 1; i <= 40; i++) {
      source.append("\\BNE L" + i + "\\*=*+2\\L" + (i - 1) + " *=*+123");
    }
    List<Segment> rows = code(source + "\\L40=$9000");
    assertThat(rows).filteredOn(row -> row.bytes().length == 5).hasSize(41);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyBranchOfARandomProgramArrivesAndIsLongOnlyIfItMustBe(int seed) {
    Random random = new Random(seed);
    StringBuilder source = new StringBuilder("*=$1000");
    int[] targets = new int[400];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = Math.max(0, Math.min(targets.length - 1, i + random.nextInt(81) - 40));
      source.append("\\L" + i + " BNE L" + targets[i] + "\\LDA Z");
    }
    List<Segment> rows = code(source + "\\Z=5");
    for (int i = 0; i < targets.length; i++) {
      Segment row = rows.get(1 + 2 * i);
      byte[] bytes = row.bytes();
      int target = rows.get(1 + 2 * targets[i]).address();
      if (bytes.length == 2) {
        assertThat(row.address() + 2 + bytes[1]).isEqualTo(target);
      } else {
        assertThat(bytes).containsExactly(0xF0, 3, 0x4C, target & 0xFF, target >> 8);
        int ifShort = target - row.address() - (targets[i] > i ? 5 : 2);
        assertThat(ifShort).isNotEqualTo((byte) ifShort);
      }
    }
  }

  private static List<Segment> code(String source) {
    return assemble(source).rows().stream().map(row -> row.code()).toList();
  }
}
