package hopstrap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Times {@code hop test} on a folder of short programs, and its answer to a save of one. */
final class Snapshots {
  private static final int PROGRAMS = 100;
  private static final String ALL_PASSED = PROGRAMS + " passed";

  /** C02 for the OSI is the slowest to translate, since both its tools work from floppy disks. */
  private static final String PROGRAM =
      """
      #include <system.h02>
      #include <stdio.h02>
      void main() { putln("This is program %d."); }
      """;

  private Snapshots() {}

  static Table table() {
    Path folder = Path.of("build/bench/snapshots");
    HostFiles.createFolder(folder);
    for (int number = 0; number < PROGRAMS; number++) {
      save(folder, number, number);
    }
    List<String> test = List.of("./hop", "test", folder.toString());
    Timed.run(with(test, "--approve"), "");
    List<Timed> runs = Stream.generate(() -> Timed.run(test, "")).limit(Timed.RUNS).toList();

    Table table = new Table("`./hop test`, on " + PROGRAMS + " short programs in C02", "time");
    table.add("all of them", Timed.describe(runs));
    table.add("with `--watch`, from a save to its verdict", Timed.describe(answers(test, folder)));
    return table;
  }

  /** The seconds that each save takes to be answered, in order. They break and mend by turns. */
  private static double[] answers(List<String> test, Path folder) {
    try {
      Process hop = new ProcessBuilder(with(test, "--watch")).redirectErrorStream(true).start();
      try (BufferedReader output = hop.inputReader(UTF_8)) {
        await(output, ALL_PASSED);
        double[] seconds = new double[2 * Timed.RUNS];
        for (int i = 0; i < seconds.length; i++) {
          boolean breaks = i % 2 == 0;
          long start = System.nanoTime();
          save(folder, 0, breaks ? PROGRAMS : 0);
          await(output, breaks ? (PROGRAMS - 1) + " passed, 1 changed" : ALL_PASSED);
          seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds;
      } finally {
        hop.destroy();
      }
    } catch (IOException e) {
      throw Failure.of("bench", "hop test --watch cannot be run: " + e.getMessage());
    }
  }

  /** Reads to the end of a round, which must have this summary. */
  private static void await(BufferedReader output, String summary) {
    List<String> round = output.lines().takeWhile(line -> !line.startsWith("Watching")).toList();
    if (!round.contains(summary)) {
      throw Failure.of("bench", "hop test --watch did not say '" + summary + "': " + round);
    }
  }

  private static void save(Path folder, int file, int printed) {
    HostFiles.write(
        folder.resolve("p" + file + ".c02"), PROGRAM.formatted(printed).getBytes(UTF_8));
  }

  private static List<String> with(List<String> command, String option) {
    return Stream.concat(command.stream(), Stream.of(option)).toList();
  }
}
