package hopstrap.toolchain.library;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The C02 programs in examples/, run as their comments say. */
class C02ExamplesTest {
  private static Path example(String name) {
    return Checkout.ROOT.resolve("examples").resolve(name);
  }

  static Stream<int[]> numbers() {
    return Stream.of(
        new int[0],
        new Random(1).ints(255, 0, 256).toArray(),
        IntStream.range(0, 255).map(i -> 255 - i).toArray(),
        new int[255]);
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void sortOrdersItsNumbers(int[] numbers) {
    String keys = Arrays.stream(numbers).mapToObj(n -> n + "\n").collect(joining()) + "\n";
    String sorted = Arrays.stream(numbers).sorted().mapToObj(String::valueOf).collect(joining(" "));
    HopResult result = HopResult.hopTyping(keys, "run", example("sort.c02"), "--machine", "bare");
    assertThat(result.status()).isZero();
    assertThat(result.out()).endsWith("\n" + sorted + "\n");
  }

  @ParameterizedTest
  @CsvSource({"osi, work.os8", "atari, work.atr"})
  void numberCopiesAFileWithItsLinesCounted(String machine, String image, @TempDir Path folder)
      throws IOException {
    Path disk = folder.resolve(image);
    Path notes = Files.writeString(folder.resolve("notes.txt"), "a line\n".repeat(300));
    HopResult.hop("disk", "new", disk);
    HopResult.hop("disk", "put", disk, notes, "NOTES", "--text");
    Object[] command = {"run", example("number.c02"), "--machine", machine, "--disk", disk};
    assertThat(HopResult.hopTyping("notes\ncopy\n", command))
        .isEqualTo(new HopResult(0, "Source file? notes\nCopy? copy\nLines: 300\n", ""));
    assertThat(HopResult.hop("disk", "get", disk, "COPY").out())
        .isEqualTo(
            IntStream.rangeClosed(1, 300).mapToObj("%5d a line\n"::formatted).collect(joining()));
    assertThat(HopResult.hopTyping("none\n", command).out()).endsWith("There is no such file.\n");
  }
}
