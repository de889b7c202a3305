package hopstrap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One run of a whole process.
 *
 * @param seconds by the clock, from its start to its end
 * @param peakBytes the most memory that it had resident, or 0 on a system that does not tell
 * @param output what it wrote to both of its streams
 */
record Timed(double seconds, long peakBytes, String output) {
  /** How often each command is timed. */
  static final int RUNS = 9;

  private static final int POLL_MILLISECONDS = 20;

  /** Runs a command, which must succeed, with this text as its input. */
  static Timed run(List<String> command, String input) {
    String name = String.join(" ", command);
    try {
      Path log = Files.createTempFile("bench", ".log");
      log.toFile().deleteOnExit();
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
      long start = System.nanoTime();
      Process process = builder.start();
      try (OutputStream keys = process.getOutputStream()) {
        keys.write(input.getBytes(UTF_8));
      }
      long peak = 0;
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakSoFar(process));
      }
      Timed timed = new Timed((System.nanoTime() - start) / 1e9, peak, Files.readString(log));
      if (process.exitValue() != 0) {
        throw Failure.of(name, "it failed:\n" + timed.output());
      }
      return timed;
    } catch (IOException | InterruptedException e) {
      throw Failure.of(name, "it cannot be run: " + e.getMessage());
    }
  }

  static double medianSeconds(List<Timed> runs) {
    return sortedSeconds(runs)[runs.size() / 2];
  }

  /** The median time, and the range. */
  static String describe(List<Timed> runs) {
    return describe(sortedSeconds(runs));
  }

  /** The same for some times, which are in order. */
  static String describe(double[] seconds) {
    return "%s s (%s-%s)"
        .formatted(
            Table.decimal(2, seconds[seconds.length / 2]),
            Table.decimal(2, seconds[0]),
            Table.decimal(2, seconds[seconds.length - 1]));
  }

  private static double[] sortedSeconds(List<Timed> runs) {
    return runs.stream().mapToDouble(Timed::seconds).sorted().toArray();
  }

  /** Linux's high-water mark. */
  private static long peakSoFar(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
