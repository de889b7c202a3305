package hopstrap.toolchain.library;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Translators;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every routine of intlib, on each pair of some edge values and some random ones. */
class IntegersTest {
  private static final LibraryRig RIG = new LibraryRig(Translators.HOSTED, "intlib");

  private static final List<Long> VALUES =
      Stream.concat(
              Stream.of(0, 1, 2, 9, 10, 15, 16, 17, 32, 255, 256, 10_000, 0x7FFF, 0x8000, 0xFFFF),
              new Random(1).ints(25, 0, 0x10000).boxed())
          .map(Long::valueOf)
          .toList();

  /** The statements find one value in {@code m} and the other in {@code n}. */
  private static void assertForPairs(String body, BiFunction<Long, Long, String> expected) {
    String program =
        """
        const char lo = {%s}, hi = {%s};
        int m, n;
        for (i = 0; i < @lo; i++) for (j = 0; j < @lo; j++) {
          f = lo[i]; m = iacc(0, hi[i], f);
          f = lo[j]; n = iacc(0, hi[j], f);
          %s
          newlin();
        }
        """
            .formatted(bytes(0), bytes(8), body);
    assertThat(RIG.run(program).lines())
        .as(body)
        .containsExactlyElementsOf(
            VALUES.stream().flatMap(m -> VALUES.stream().map(n -> expected.apply(m, n))).toList());
  }

  private static String bytes(int shift) {
    return VALUES.stream().map(v -> String.valueOf(v >> shift & 0xFF)).collect(joining(", "));
  }

  private static String hex(int digits, long value) {
    return String.format(Locale.ROOT, "%016X", value).substring(16 - digits);
  }

  @Test
  void sumsAndDifferences() {
    assertForPairs(
        "iacc(m); triple(iadd(n)); prword(intacc); iacc(m); triple(isub(n)); triple(iaddc(<m, n));"
            + "prword(ineg(n)); prword(iabs(n)); prword(intacc);",
        (m, n) ->
            hex(6, m + n)
                + hex(4, m + n)
                + hex(6, m - n)
                + hex(6, (m & 0xFF) + n)
                + hex(4, -n)
                + hex(4, Math.abs(n.shortValue())).repeat(2));
  }

  @Test
  void comparisons() {
    assertForPairs(
        "iacc(m); prbyte(icmp(n)); prword(intacc); prword(imin(n)); prword(intacc);"
            + "iacc(m); prword(imax(n)); prword(intacc);",
        (m, n) ->
            hex(2, m.compareTo(n))
                + hex(4, m)
                + hex(4, Math.min(m, n)).repeat(2)
                + hex(4, Math.max(m, n)).repeat(2));
  }

  @Test
  void productsAndQuotients() {
    assertForPairs(
        "iacc(m); triple(imult(n)); prword(intovr); triple(imultc(<m, n));"
            + "iacc(m); prword(idiv(n)); prword(intovr); iacc(m); prword(imod(n)); prword(intarg);",
        (m, n) ->
            hex(6, m * n)
                + hex(4, m * n >> 16)
                + hex(6, (m & 0xFF) * n)
                + hex(4, n == 0 ? -1 : m / n)
                + hex(4, n == 0 ? m : m % n).repeat(2)
                + hex(4, n));
  }

  @Test
  void shifts() {
    assertForPairs(
        "triple(ishftl(<m, n)); prword(intovr); triple(ishftr(<m, n)); prword(intovr);",
        (m, n) -> {
          long count = Math.min(m & 0xFF, 32);
          long left = n << count;
          long right = n << 16 >> count;
          return hex(6, left)
              + hex(4, left >> 16)
              + hex(2, right >> 8)
              + hex(4, right >> 16)
              + hex(4, right);
        });
  }

  @Test
  void everyIntegerGoesToDecimalAndBack() {
    String body = "iacc(0, i, j); prhex(itoa(&s)); prword(intacc); putstr(&s); triple(atoi(&s));";
    assertThat(RIG.run(LibraryRig.everyByte("i", LibraryRig.everyByte("j", body))))
        .isEqualTo(
            IntStream.range(0, 0x10000)
                .mapToObj(
                    n -> {
                      int length = String.valueOf(n).length();
                      return length + hex(4, n) + n + hex(2, length) + hex(4, n);
                    })
                .collect(joining()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          triple(atoi("")); triple(atoi(" 1")); triple(atoi("007:")); triple(atoi("65537/")); | 000000000000030007050001
          cvibcd(65535); triple(temp2, temp1, temp0); prhex(upbcdi(0, 4)); prhex(upbcdi(0, 1)); prhex(Y); | 065535631
          srcptr = $1234; dstptr = srcptr; pair(dsthi, dstlo);            | 1234
          iacc(0, 0, 1); if (iadd($FFFF) and !iadd(0, 0, 1) and isub(0, 0, 2):-) putchr('y'); | y
          """)
  void aRoutineGives(String body, String printed) {
    assertThat(RIG.run(body)).isEqualTo(printed);
  }
}
