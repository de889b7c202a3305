package hopstrap.toolchain.cli;

import static hopstrap.toolchain.testing.HopResult.BOUND;
import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --dirty-memory}. */
class DirtyMemoryTest {
  /** The debugger's line of registers, or one of memory. */
  private static final String SHOWN = "PC=.*|\\w{4}  \\w\\w .*";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"osi", "atari", "bare"})
  void theSeedDecidesTheRegistersAndTheFreeMemory(String machine) throws IOException {
    Path program = Files.write(folder.resolve("brk.bin"), new byte[1]);
    String commands = "registers\nmemory $90 16\nmemory $500 16\nmemory $9000 16\n";
    List<List<String>> seen =
        Stream.of(1, 1, 2)
            .map(
                seed ->
                    hopTyping(
                        commands,
                        "debug",
                        program,
                        "--load=4000",
                        "--machine=" + machine,
                        "--dirty-memory=" + seed))
            .map(result -> result.out().lines().filter(line -> line.matches(SHOWN)).toList())
            .toList();
    assertThat(seen.get(0)).hasSize(4).isEqualTo(seen.get(1));
    assertThat(seen.get(2)).hasSize(4).doesNotContainAnyElementsOf(seen.get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"osi", "atari", "bare"})
  void aSoundProgramTakesTheSameCycles(String machine) {
    Path sort = Checkout.ROOT.resolve("examples/sort.c02");
    String on = "--machine=" + machine;
    assertThat(hopTyping("3\n1\n\n", "run", sort, on, "--stats", "--dirty-memory=7"))
        .isEqualTo(hopTyping("3\n1\n\n", "run", sort, on, "--stats"));
  }

  @Test
  void aBrkStillHasNoHandler() throws IOException {
    Path program = Files.write(folder.resolve("brk.bin"), new byte[1]);
    assertThat(hop("run", program, "--load=4000", "--dirty-memory=1", BOUND).err())
        .contains("a BRK at $4000, with no handler");
    assertThat(hop("run", program, "--load=4000", "--dirty-memory=1", "--machine=bare", BOUND))
        .isEqualTo(new HopResult(0, "", ""));
  }

  @Test
  void aGrasshopperProgramEndsWithoutADos() throws IOException {
    String text = "program $4000; constant OUT = $F001; begin \"y\" -> loc OUT end\n";
    Path source = Files.writeString(folder.resolve("y.ghp"), text);
    assertThat(hop("run", source, "--machine=bare", "--dirty-memory=1", BOUND))
        .isEqualTo(new HopResult(0, "y", ""));
  }

  /** The tool is one that ends at once where it finds a zero, and jams otherwise. */
  @Test
  void theToolsMeetTheNoiseToo() throws IOException {
    Path tools = Files.createDirectories(folder.resolve("tools/atari"));
    Files.write(tools.resolve("small.bin"), HexFormat.of().parseHex("AD0090D0016002"));
    Path source = Files.writeString(folder.resolve("any.small"), "begin end\n");
    String option = "--tools=" + tools.getParent();
    assertThat(hop("compile", source, option).err()).doesNotContain("jammed");
    assertThat(hop("compile", source, option, "--dirty-memory=1").err()).contains("jammed");
  }

  @Test
  void aMachineWithNo6502RefusesIt() {
    HopResult result = hop("run", Checkout.ROOT.resolve("examples/gcd.sim"), "--dirty-memory=1");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("--dirty-memory is for a machine with a 6502");
  }
}
