package hopstrap.bench;

import hopstrap.toolchain.io.Failure;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Prints the tables of docs/performance.md: those that the arguments name, or all of them. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) {
    Map<String, Supplier<Table>> parts = new LinkedHashMap<>();
    parts.put("emulator", Race::table);
    parts.put("commands", Commands::table);
    parts.put("edited", Edits::table);
    parts.put("snapshots", Snapshots::table);
    parts.put("core", CoreBenchmark::table);
    parts.put("tools", () -> ToolCosts.table(Path.of("")));
    List<String> wanted = arguments.length == 0 ? List.copyOf(parts.keySet()) : List.of(arguments);
    try {
      for (String name : wanted) {
        Supplier<Table> part = parts.get(name);
        if (part == null) {
          throw Failure.of("bench", "there is no part " + name + ", only " + parts.keySet());
        }
        System.out.println(part.get());
      }
    } catch (Failure failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }
}
