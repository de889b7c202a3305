package hopstrap.toolchain.c02;

import static java.util.stream.Collectors.joining;

import hopstrap.toolchain.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Every error. Each line of a file in {@code resources/c02/errors} is a program, which follows some
 * declarations; a pilcrow in it ends a line.
 */
class ErrorTest {
  private static final String NAMES =
      "#define K 1\nchar b, c, r[3]; const char one = 1; void f() {}\n";

  @Test
  void bothCompilersGiveEachInTheSameWordsAtTheSamePlace() throws IOException {
    Snapshots.verify(
        "errors-subset", verdicts("subset", text -> Rig.agreedVerdict(NAMES + text, Rig.JOB)));
  }

  private static String verdicts(String name, UnaryOperator<String> verdict) throws IOException {
    return Files.readAllLines(Rig.FOLDER.resolve("errors/" + name + ".txt")).stream()
        .map(line -> verdict.apply(line.replace(" \u00b6 ", "\n")))
        .collect(joining("\n", "", "\n"))
        .replace(Rig.FOLDER + "/", "");
  }
}
