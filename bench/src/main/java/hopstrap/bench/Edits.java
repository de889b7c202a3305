package hopstrap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times {@code --edited} after an edit to the GRASSHOPPER compiler, in turns with a plain run. */
final class Edits {
  /** The last two rows differ by less than the host's noise, so they need many runs. */
  private static final int RUNS = 5 * Timed.RUNS;

  private Edits() {}

  static Table table() {
    Path root = Path.of("build/bench/edited-" + System.currentTimeMillis());
    HostFiles.createFolder(root.resolveSibling(""));
    Host.CURRENT.unpack(Carried.FOLDERS, root);
    Path messages = root.resolve("stage1-sources/grasshopper/messages.ghp");
    String approved = new String(HostFiles.read(messages), UTF_8);
    List<String> plain = List.of("./hop", "run", "examples/hello.ghp");
    List<String> edited =
        Stream.concat(plain.stream(), Stream.of("--edited", "--root=" + root)).toList();

    List<Timed> first = new ArrayList<>();
    List<Timed> again = new ArrayList<>();
    List<Timed> without = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      if (i % (RUNS / Timed.RUNS) == 0) {
        HostFiles.write(messages, approved.replace("be empty", "be edit " + i).getBytes(UTF_8));
        first.add(run(edited, true));
      }
      again.add(run(edited, false));
      without.add(run(plain, false));
    }
    Table table = new Table("`./hop run examples/hello.ghp`", "time");
    table.add("with `--edited`, after an edit", Timed.describe(first));
    table.add("with `--edited`, again", Timed.describe(again));
    table.add("without", Timed.describe(without));
    return table;
  }

  private static Timed run(List<String> command, boolean builds) {
    Timed run = Timed.run(command, "");
    if (run.output().contains("Building the edited") != builds) {
      throw Failure.of("bench", "the wrong tools were built: " + run.output());
    }
    return run;
  }
}
