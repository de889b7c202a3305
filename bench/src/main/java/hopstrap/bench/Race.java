package hopstrap.bench;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times {@code hop run} beside sim65. They take turns, so that a busy spell slows both. */
final class Race {
  private static final Path FOLDER = Path.of("build", "bench");
  private static final Pattern OUR_CYCLES = Pattern.compile("cycles: (\\d+)");
  private static final Pattern THEIR_CYCLES = Pattern.compile("(\\d+) cycles");

  /** sim65 ends before it has counted the JMP to its exit. */
  private static final int LAST_JUMP = 3;

  private Race() {}

  static Table table() {
    Table table = new Table("program", "cycles", "sim65", "hop run", "times as fast");
    HostFiles.createFolder(FOLDER);
    for (Workload workload : Workload.values()) {
      Path file = FOLDER.resolve(workload + ".bin");
      HostFiles.write(file, workload.binary(Path.of("")));
      List<Timed> theirs = new ArrayList<>();
      List<Timed> ours = new ArrayList<>();
      for (int i = 0; i < Timed.RUNS; i++) {
        theirs.add(Timed.run(List.of("sim65", "--cycles", file.toString()), ""));
        ours.add(Timed.run(hopRun(file), ""));
      }
      long cycles = cycles(OUR_CYCLES, ours.get(0));
      long expected = cycles(THEIR_CYCLES, theirs.get(0)) + LAST_JUMP;
      if (cycles != expected) {
        throw Failure.of(file, "it took " + cycles + " cycles, and " + expected + " by sim65");
      }
      table.add(
          workload.toString(),
          Text.number(cycles),
          Timed.describe(theirs),
          Timed.describe(ours),
          Table.decimal(2, Timed.medianSeconds(theirs) / Timed.medianSeconds(ours)));
    }
    return table;
  }

  private static List<String> hopRun(Path file) {
    return List.of(
        "./hop",
        "run",
        file.toString(),
        "--machine=bare",
        "--stats",
        "--load=" + Integer.toHexString(Workload.LOAD),
        "--start=" + Integer.toHexString(Workload.START),
        "--until=" + Integer.toHexString(Workload.EXIT));
  }

  private static long cycles(Pattern pattern, Timed run) {
    Matcher count = pattern.matcher(run.output());
    if (!count.find()) {
      throw Failure.of("bench", "there is no count of cycles in: " + run.output());
    }
    return Long.parseLong(count.group(1));
  }
}
