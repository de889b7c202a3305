package hopstrap.toolchain.testing;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A compiler's limit: a program of any size, the most that is allowed, and the error for more. */
public record Limit(int most, String message, IntFunction<String> program) {
  public String atIt() {
    return program.apply(most);
  }

  public String pastIt() {
    return program.apply(most + 1);
  }

  /** So many lines, by their numbers from 0. */
  public static String each(int n, IntFunction<String> line) {
    return IntStream.range(0, n).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
  }

  public static String nest(int n, String opening, String core, String closing) {
    return each(n, i -> opening) + core + each(n, i -> closing);
  }

  @Override
  public String toString() {
    return message;
  }
}
