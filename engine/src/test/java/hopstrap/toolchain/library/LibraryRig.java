package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Translators;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a program of a few statements and some of the library's headers. {@code long} holds 200
 * characters, so that a routine that does not stop at 128 is seen.
 */
record LibraryRig(Tools tools, String headers) {
  /** {@link #machines}, as the source of a parameterized test. */
  static final String MACHINES = "hopstrap.toolchain.library.LibraryRig#machines";

  private static final String DECLARATIONS =
      """
      char i, j, f, g, s[200];
      char long = "%sZ%s";
      void pair() { prbyte(); prbyte(Y); }
      void triple() { prbyte(); prword(); }
      """
          .formatted("x".repeat(128), "x".repeat(71));

  /** The machines that have a {@code system.h02}. */
  static Stream<Target> machines() {
    return Stream.of(Target.OSI, Target.ATARI, Target.BARE);
  }

  /** For headers that are within the seed's subset. */
  static LibraryRig of(String headers) {
    return new LibraryRig(Translators.SEED, headers);
  }

  /** Statements that run with each value of a variable. */
  static String everyByte(String variable, String body) {
    return "%1$s = 0; do { %2$s %1$s++; } while (%1$s);".formatted(variable, body);
  }

  /** The whole program, with more declarations before its statements. */
  String text(String more, String body) {
    String includes =
        Stream.of(("system " + headers).split(" ", -1))
            .map(header -> "#include <" + header + ".h02>\n")
            .collect(Collectors.joining());
    return includes + DECLARATIONS + more + "void main() {\n" + body + "\n}\n";
  }

  String run(Target target, String body, String keys) {
    Program program = tools.build(Translators.source("test.c02", text("", body)), Job.of(target));
    return Translators.run(program, target, keys);
  }

  String run(String body) {
    return run(Target.BARE, body, "");
  }

  /** What each value of {@code i} makes the statements print in hexadecimal, as bytes. */
  private byte[] forAllBytes(String body) {
    return HexFormat.of().parseHex(run(everyByte("i", body)));
  }

  /** Checks the byte that the statements print for each pair of {@code i} and {@code j}. */
  void assertForAllPairs(String body, IntBinaryOperator expected) {
    assertThat(forAllBytes(everyByte("j", body)))
        .as(body)
        .isEqualTo(table(65_536, n -> expected.applyAsInt(n >> 8, n & 0xFF)));
  }

  /** Checks the value of an expression for each {@code i}. */
  void assertForAllBytes(String call, IntUnaryOperator expected) {
    assertThat(forAllBytes("prbyte(" + call + ");")).as(call).isEqualTo(table(256, expected));
  }

  static byte[] table(int size, IntUnaryOperator function) {
    byte[] table = new byte[size];
    IntStream.range(0, size).forEach(i -> table[i] = (byte) function.applyAsInt(i));
    return table;
  }
}
