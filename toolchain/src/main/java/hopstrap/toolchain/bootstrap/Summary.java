package hopstrap.toolchain.bootstrap;

import java.util.List;
import java.util.Locale;

/** The table that closes a bootstrap. */
public final class Summary {
  private static final int HASH_DIGITS = 16;
  private static final double CYCLES_PER_SECOND = 1e6;

  private Summary() {}

  /** For each program: the size and hash of its binary, and the cycles that building it took. */
  public static String table(List<Built> programs, StageFolder stage) {
    StringBuilder table = new StringBuilder();
    table.append(row("program", "bytes", "cycles", "time at 1 MHz", "SHA-256"));
    for (Built built : programs) {
      byte[] binary = stage.read(built.program().path() + ".bin");
      table.append(
          row(
              built.program().path(),
              number(binary.length),
              number(built.cycles()),
              time(built.cycles()),
              StageFolder.hash(binary).substring(0, HASH_DIGITS)));
    }
    return table.toString();
  }

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private static String time(long cycles) {
    long seconds = Math.round(cycles / CYCLES_PER_SECOND);
    return String.format(Locale.ROOT, "%d min %02d s", seconds / 60, seconds % 60);
  }

  private static String row(String name, String bytes, String cycles, String time, String hash) {
    return String.format(Locale.ROOT, "%-22s %7s %14s %14s  %s\n", name, bytes, cycles, time, hash);
  }
}
