package hopstrap.toolchain.input;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.input.Samples.Sample;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bounds of docs/limits.md on a source, which are the same in every language. */
class SizeTest {
  private static final int MOST_BYTES = 2 << 20;
  private static final int MOST_LINES = 65_535;
  private static final String SAMPLES = "hopstrap.toolchain.input.Samples#all";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(SAMPLES)
  void aSourceOf100MegabytesIsRefused(Sample sample) throws IOException {
    Path file = huge("huge" + sample.ending());
    assertRefused(file, file + ": error: it is larger than 2 MB\n");
  }

  @ParameterizedTest
  @MethodSource(SAMPLES)
  void aLineTooManyIsRefused(Sample sample) throws IOException {
    Path file = write("long" + sample.ending(), "\n".repeat(MOST_LINES) + sample.text());
    assertRefused(file, file + ":65536:1: error: a source has at most 65,535 lines");
  }

  @ParameterizedTest
  @CsvSource({"t.c02, #include \"huge.asm\"", "t.asm, ' PROCESSOR 6502\n INCLUDE \"huge.asm\"'"})
  void anIncludedFileHasTheSameBounds(String name, String text) throws IOException {
    Path file = write(name, text);
    assertRefused(file, huge("huge.asm") + ": error: it is larger than 2 MB\n");
    assertRefused(file, write("huge.asm", "\n".repeat(MOST_LINES + 1)) + ":65536:1: error: ");
  }

  @Test
  void aSourceMayReachBothBounds() throws IOException {
    String lines = "*=$4000\n" + "\n".repeat(MOST_LINES - 2) + "RTS";
    Path file = write("t.asm", StringUtils.rightPad(lines, MOST_BYTES));
    assertThat(hop("run", file)).isEqualTo(new HopResult(0, "", ""));
    write("t.asm", StringUtils.rightPad(lines, MOST_BYTES + 1));
    assertRefused(file, file + ": error: it is larger than 2 MB\n");
  }

  @Test
  void theLinesOfPartsCountTogether() throws IOException {
    write("third.asm", ";\n".repeat(MOST_LINES / 3));
    assertFillsAList("third.asm\n".repeat(3), ":4:1: error: with this part the source has more");
  }

  @Test
  void theBytesOfPartsCountTogether() throws IOException {
    write("half.asm", ";".repeat(MOST_BYTES / 2));
    assertFillsAList("half.asm\n".repeat(2), ":3:1: error: with this part the source is larger");
  }

  @Test
  void aListMayNotNameItself() throws IOException {
    Path list = write("me.parts", "me.parts\n");
    assertRefused(list, list + ":1:1: error: a part's name ends in one of ");
  }

  private void assertFillsAList(String names, String refusal) throws IOException {
    assertThat(Checkout.source(write("t.parts", names)).lines()).isNotEmpty();
    write("more.asm", "\n");
    Path list = write("t.parts", names + "more.asm\n");
    assertRefused(list, list + refusal);
  }

  private static void assertRefused(Path file, String refusal) {
    HopResult result = hop("run", file);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith(refusal);
    assertThat(hop("run", file, "--stage0")).isEqualTo(result);
  }

  private Path huge(String name) throws IOException {
    Path file = folder.resolve(name);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(100_000_000);
    }
    return file;
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
