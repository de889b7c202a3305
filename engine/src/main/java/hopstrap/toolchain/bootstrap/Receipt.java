package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Catalog.Entry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Says that the stages in {@code build/} are a fixed point, so that approving them needs no second
 * bootstrap. Its first line is a hash of the table and of the last stage. Then each program has a
 * line with the stage at which it settled, and its cycles.
 */
record Receipt(Tree tree) {
  void write(List<Built> programs, StageFolder last) {
    StringBuilder text = new StringBuilder(seal(last)).append('\n');
    for (Built built : programs) {
      text.append(
          built.program().path() + " " + built.history().settled() + " " + built.cycles() + "\n");
    }
    tree.files().write(path(), text.toString().getBytes(US_ASCII));
  }

  void delete() {
    tree.files().delete(path());
  }

  /**
   * What was built, unless a source, the table or a stage has changed since.
   *
   * @param stages the first and the last
   * @param history that of a program which settled at a stage
   */
  Optional<List<Built>> read(
      List<StageFolder> stages,
      StageFolder rungs,
      BiFunction<Entry, Integer, Built.History> history) {
    List<Entry> programs = tree.catalog().entries();
    StageFolder last = stages.get(stages.size() - 1);
    List<String> lines = tree.files().find(path()).map(Text::lines).orElse(List.of());
    boolean holds =
        lines.size() == 1 + programs.size()
            && lines.stream().skip(1).allMatch(line -> line.matches("\\S+ \\d \\d{1,18}"))
            && last.isIntact()
            && lines.get(0).equals(seal(last))
            && rungs.isBuiltFrom(tree, tree.catalog().rungs())
            && stages.stream().allMatch(stage -> stage.isBuiltFrom(tree, programs));
    if (!holds) {
      return Optional.empty();
    }
    List<Built> built = new ArrayList<>();
    for (Entry row : programs) {
      String[] figures = lines.get(1 + built.size()).split(" ", -1);
      Built.History own = history.apply(row, Integer.parseInt(figures[1]));
      long cycles = Long.parseLong(figures[2]);
      built.add(Built.of(row, tree.language(row), last.read(row.binary()), cycles, own));
    }
    return Optional.of(built);
  }

  private String seal(StageFolder last) {
    return new Sha256()
        .add(tree.files().read(tree.root().resolve(Catalog.TABLE)))
        .add(last.read(StageFolder.SUMS))
        .finish();
  }

  private Path path() {
    return tree.root().resolve(Bootstrap.BUILD).resolve("RECEIPT");
  }
}
