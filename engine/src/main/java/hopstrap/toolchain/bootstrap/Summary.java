package hopstrap.toolchain.bootstrap;

import static hopstrap.toolchain.io.Text.number;

import java.util.List;
import java.util.Locale;

/** The table that closes a bootstrap. */
public final class Summary {
  private Summary() {}

  /** For each program: the size and hash of its binary, and the cycles that building it took. */
  public static String table(List<Built> programs) {
    StringBuilder table = new StringBuilder();
    table.append(row("program", "bytes", "cycles", "time at 1 MHz", "SHA-256"));
    for (Built built : programs) {
      String name = built.program().path();
      table.append(
          row(name, number(built.bytes()), number(built.cycles()), built.time(), built.hash()));
    }
    return table.toString();
  }

  private static String row(String name, String bytes, String cycles, String time, String hash) {
    return String.format(Locale.ROOT, "%-22s %7s %14s %14s  %s\n", name, bytes, cycles, time, hash);
  }
}
