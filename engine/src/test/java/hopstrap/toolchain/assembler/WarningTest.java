package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Sums across very many lengthened branches. tests/assembler/sizes has each form of sum. */
class WarningTest {
  private static final String ACROSS =
      "this counts bytes across a branch that was lengthened to 5 bytes: use a label";

  /** The lines that are to have a warning end in this. */
  private static final String MARK = ";!";

  /** There are more branches here than the self-hosted assembler looks at in one pass. */
  @Test
  void eachOfManyLengthenedBranchesCounts() {
    Random random = new Random(1);
    int lines = 450;
    StringBuilder source = new StringBuilder("*=$1000\nJMP ($10FF)\n");
    for (int i = 0; i < lines; i++) {
      source.append("L" + i + (i % 3 == 0 ? " BNE $9000\n" : " NOP\n"));
    }
    for (int i = 0; i < 90; i++) {
      int label = random.nextInt(lines - 3);
      int offset = random.nextInt(3);
      int bytesBeforeABranch = (3 - label % 3) % 3;
      source.append(".WORD L" + label + "+" + offset);
      source.append(offset > bytesBeforeABranch ? MARK + "\n" : "\n");
    }
    Source text = Assemblers.source(source.toString());
    List<Diagnostic> warnings = new ArrayList<>();
    HOSTED.build(text, Job.of(Target.ATARI).onWarning(warnings::add));
    assertThat(warnings).filteredOn(warning -> !warning.text().equals(ACROSS)).hasSize(1);
    assertThat(warnings.stream().map(warning -> warning.origin().number()).skip(1))
        .containsExactlyInAnyOrderElementsOf(marked(text));
  }

  private static Set<Integer> marked(Source source) {
    Set<Integer> numbers = new TreeSet<>();
    source.lines().stream()
        .filter(line -> line.text().endsWith(MARK))
        .forEach(line -> numbers.add(line.origin().number()));
    return numbers;
  }
}
