package hopstrap.toolchain.grasshopper;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples whose answers a model can give. tests/examples has the snapshots of all. */
class ExamplesTest {
  @Test
  void hanoi() {
    assertThat(run("hanoi.ghp")).isEqualTo(moves(3, 'A', 'C', 'B'));
  }

  @Test
  void primes() {
    List<String> primes =
        IntStream.range(2, 256)
            .filter(n -> BigInteger.valueOf(n).isProbablePrime(50))
            .mapToObj(String::valueOf)
            .toList();
    assertThat(run("primes.ghp").strip().split("\\s+")).containsExactlyElementsOf(primes);
  }

  @Test
  void fibonacci() {
    List<String> numbers =
        Stream.iterate(new int[] {1, 1}, f -> f[0] < 1_000_000, f -> new int[] {f[1], f[0] + f[1]})
            .map(f -> "%06d".formatted(f[0]))
            .toList();
    assertThat(run("fibonacci.asm").lines()).containsExactlyElementsOf(numbers);
  }

  private static String moves(int disc, char from, char to, char via) {
    return disc == 0
        ? ""
        : moves(disc - 1, from, via, to)
            + ("Disc " + disc + " from " + from + " to " + to + "\n")
            + moves(disc - 1, via, to, from);
  }

  private static String run(String example) {
    HopResult result = hop("run", Checkout.ROOT.resolve("examples").resolve(example));
    assertThat(result.err()).as(result.out()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out();
  }
}
