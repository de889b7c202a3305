package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Catalog.Entry;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps a program's present source as a rung: a copy of every file that its build reads, the
 * library's too, and rows in the table. The rung takes over the program's parents, and becomes the
 * parent of each root program that is written in its language.
 */
public final class Freezer {
  private final Tree tree;
  private final Catalog catalog;
  private final Lineage lineage;

  /**
   * What was done.
   *
   * @param folder where the rung's files are
   * @param adopted the programs that have new parents, with those
   */
  public record Frozen(String rung, Path folder, int files, List<Entry> adopted) {}

  public Freezer(Workspace files, Path root) {
    this.tree = new Tree(files, root);
    this.catalog = tree.catalog();
    this.lineage = new Lineage(tree);
  }

  /**
   * Freezes a program, on every machine that has it. Nothing changes unless its parent builds it.
   */
  public Frozen freeze(String name, Tools seed, Workers workers) {
    List<Entry> rows = freezable(name);
    SortedMap<String, byte[]> sources = sources(new Ladder(tree, seed, workers).climb(rows));
    newestRung(catalog.rungs(), name).ifPresent(rung -> requireChange(name, rung, sources));

    String rung = freeName(name, rows.get(0));
    sources.forEach((file, bytes) -> tree.files().write(copy(rung, file), bytes));

    List<Entry> added =
        rows.stream()
            .map(
                row ->
                    new Entry(
                        row.machine(),
                        rung,
                        row.address(),
                        inRung(rung, row.source()),
                        row.parents()))
            .toList();
    List<Entry> rungs = Stream.concat(catalog.rungs().stream(), added.stream()).toList();
    List<Entry> adopted =
        catalog.entries().stream()
            .map(row -> adopt(row, rungs))
            .filter(row -> !catalog.entries().contains(row))
            .toList();
    Path table = tree.root().resolve(Catalog.TABLE);
    tree.files().write(table, TableText.rewrite(tree.files().read(table), adopted, added));
    return new Frozen(rung, copy(rung, ""), sources.size(), adopted);
  }

  private List<Entry> freezable(String name) {
    List<Entry> rows = catalog.entries().stream().filter(row -> row.name().equals(name)).toList();
    if (rows.isEmpty() || !rows.stream().allMatch(Freezer::canBeParent)) {
      String names =
          catalog.entries().stream()
              .filter(Freezer::canBeParent)
              .map(Entry::name)
              .distinct()
              .collect(Collectors.joining(", "));
      String why =
          rows.stream().anyMatch(Entry::isAboveTheSeed)
              ? name + " is built above the seed, so its source may use all of its language already"
              : "'" + name + "' is no translator in the table of programs";
      throw Failure.of("hop", why + ". These can be frozen: " + names);
    }
    if (Lineage.isSystem(rows.get(0)) && newestRung(catalog.rungs(), name).isPresent()) {
      throw Failure.of(
          "hop", name + " has its rung; other rungs run on that, and need no newer one");
    }
    return rows;
  }

  private static boolean canBeParent(Entry row) {
    boolean translates = Language.translatedBy(row.name()).isPresent();
    return !row.isAboveTheSeed() && (translates || Lineage.isSystem(row));
  }

  /** The files that some builds have read, by their names below {@code stage1-sources/}. */
  private SortedMap<String, byte[]> sources(List<Output> builds) {
    SortedMap<String, byte[]> sources = new TreeMap<>();
    for (Output build : builds) {
      for (String name : build.inputs().names()) {
        Path file = tree.sources().resolve(name);
        if (tree.files().isFile(file)) {
          if (name.startsWith("/") || name.startsWith("../")) {
            throw Failure.of(
                file, "it is outside " + Catalog.SOURCES + "/, so no rung can keep it");
          }
          sources.put(name, tree.files().read(file));
        }
      }
    }
    return sources;
  }

  private void requireChange(String name, String rung, Map<String, byte[]> sources) {
    boolean same =
        sources.entrySet().stream()
            .allMatch(
                source ->
                    tree.files()
                        .find(copy(rung, source.getKey()))
                        .filter(kept -> Arrays.equals(kept, source.getValue()))
                        .isPresent());
    if (same) {
      throw Failure.of(
          "hop", "the source of " + name + " is that of the rung " + rung + " already");
    }
  }

  /**
   * The next number. A folder that has lost its row may hold somebody's work, and is passed over.
   */
  private String freeName(String name, Entry row) {
    int number = 1 + newestRung(catalog.rungs(), name).map(Freezer::number).orElse(0);
    while (tree.files().isFile(copy(name + "." + number, row.source()))) {
      number++;
    }
    return name + "." + number;
  }

  /**
   * A root program with the newest rungs of its translators for parents. A part of the system keeps
   * the seed until it has a rung of its own, for those rungs to run on.
   */
  private Entry adopt(Entry row, List<Entry> rungs) {
    if (row.isAboveTheSeed()
        || (Lineage.isSystem(row) && newestRung(rungs, row.name()).isEmpty())) {
      return row;
    }
    return row.withParents(
        lineage.steps(row).stream().flatMap(tool -> newestRung(rungs, tool).stream()).toList());
  }

  private static Optional<String> newestRung(List<Entry> rungs, String tool) {
    return rungs.stream()
        .filter(rung -> rung.tool().equals(tool))
        .map(Entry::name)
        .max(Comparator.comparingInt(Freezer::number));
  }

  private static int number(String rung) {
    return Integer.parseInt(rung.substring(rung.indexOf('.') + 1));
  }

  private Path copy(String rung, String file) {
    return tree.sources().resolve(inRung(rung, file));
  }

  private static String inRung(String rung, String file) {
    return Catalog.RUNGS + "/" + rung + "/" + file;
  }
}
