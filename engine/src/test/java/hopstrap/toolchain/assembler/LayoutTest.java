package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.LISTED;
import static hopstrap.toolchain.assembler.Assemblers.assemble;
import static hopstrap.toolchain.assembler.Assemblers.osi;
import static hopstrap.toolchain.assembler.Assemblers.result;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Segment;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          LDA Z\\L JMP L\\Z=5                  => A5 05 4C 02 10
          LDA P\\P=Q\\Q=R\\R=5                 => A5 05
          BNE L\\*=*+127\\L                    => D0 7F
          BNE L\\*=*+128\\L                    => F0 03 4C 85 10
          L *=*+126\\BCS L                     => B0 80
          L *=*+127\\BCS L                     => 90 03 4C 00 10
          BMI L\\LDA Z\\*=*+125\\L\\Z=5        => 30 7F A5 05
          L LDA Z\\*=*+124\\BVC L\\Z=5         => A5 05 | 50 80
          BEQ M\\BNE L\\*=*+125\\M *=*+99\\L   => D0 03 4C 87 10 F0 03 4C EA 10
          L *=*+122\\BPL M\\BCC L\\*=*+200\\M  => 30 03 4C 4C 11 B0 03 4C 00 10
          """)
  void picksTheShortestFormThatReaches(String source, String bytes) {
    assertThat(osi(source)).isEqualTo(bytes);
  }

  @Test
  void aFarBranchIsAnErrorWhenStrict() {
    assertThat(result("*=0\\BNE L\\*=*+128\\L", LISTED.withStrict(true)))
        .isEqualTo("2:5: the branch is out of range: it reaches 128 bytes back and 127 ahead");
    assertThat(result("*=0\\BNE L\\LDA Z\\*=*+125\\L\\Z=5", LISTED.withStrict(true)))
        .isEqualTo("D0 7F A5 05");
  }

  @Test
  void eachFarBranchOfAChainPushesTheOneBeforeOutOfRange() {
    StringBuilder source = new StringBuilder("*=$1000\\BNE L0\\*=*+123");
    for (int i = 1; i <= 40; i++) {
      source.append("\\BNE L" + i + "\\*=*+2\\L" + (i - 1) + " *=*+123");
    }
    List<Segment> rows = code(source + "\\L40=$9000");
    assertThat(rows).filteredOn(row -> row.bytes().length == 5).hasSize(41);
  }

  @Test
  void anOperandThatMovesItselfIsAnError() {
    assertThat(osi("LDA $1102-L\\L"))
        .isEqualTo("3:1: this line's value still changes after 100 passes");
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
