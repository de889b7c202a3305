package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.assemble;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Dasm;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomProgramTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("hopstrap.seeds", 20));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theAssemblersAgreeWithEachOtherAndWithPlainArithmetic(long seed) {
    RandomProgram program = new RandomProgram(seed, seed % 2 == 0, true);
    assertThat(assemble(program.text()).symbols()).containsAllEntriesOf(program.constants());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theyAgreeWithDasm(long seed, @TempDir Path folder) throws Exception {
    String text = new RandomProgram(seed, true, false).text();
    assertThat(Dasm.bytes(text, folder)).as(text).isEqualTo(assemble(text).image().bytes());
  }
}
