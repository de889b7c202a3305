package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Catalog.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the table says about the first build of each row: who translates it, and what that runs on.
 *
 * <p>A build has up to two steps, a compiler and an assembler. Each is taken by the parent that is
 * that tool, or a rung of it. A step with no parent falls to the seed, or for a program above the
 * seed to the tool of stage 1.
 */
final class Lineage {
  private final Tree tree;
  private final Catalog catalog;

  /** By the path of a row. Its language is known only once all its parts have been read. */
  private final Map<String, Language> languages = new ConcurrentHashMap<>();

  Lineage(Tree tree) {
    this.tree = tree;
    this.catalog = tree.catalog();
  }

  /** The names of the tools that translate a row's source, in their order. */
  List<String> steps(Entry row) {
    Language language = languages.computeIfAbsent(row.path(), path -> tree.language(row));
    return Stream.of(language.definition(), language.code())
        .flatMap(step -> step.tool().stream())
        .distinct()
        .toList();
  }

  /** The row that takes the step of a tool, unless the seed does. */
  Optional<Entry> translator(Entry row, String tool) {
    Optional<String> name =
        row.parents().stream()
            .filter(parent -> Catalog.toolOf(parent).equals(tool))
            .findFirst()
            .or(() -> row.isAboveTheSeed() ? Optional.of(tool) : Optional.empty());
    Target machine = row.machine().platform().toolMachine();
    return name.flatMap(
        wanted ->
            catalog.find(machine, wanted).or(() -> catalog.named(wanted).stream().findFirst()));
  }

  /** The rows that must be built first: its translators, and the system beneath each. */
  List<Entry> needs(Entry row) {
    List<String> steps = steps(row);
    for (String parent : row.parents()) {
      if (!steps.contains(Catalog.toolOf(parent))) {
        throw refusal(
            "the parent of %s, %s, does not translate its source, which goes through %s"
                .formatted(row.path(), parent, String.join(" and ", steps)));
      }
    }
    Set<Entry> needs = new LinkedHashSet<>();
    for (String tool : steps) {
      translator(row, tool)
          .ifPresent(
              translator -> {
                needs.add(translator);
                Target machine = translator.machine();
                for (String name : machine.platform().system()) {
                  Entry program = catalog.entry(machine, name);
                  needs.add(row.isAboveTheSeed() ? program : builtBySeed(program).orElse(program));
                }
              });
    }
    return List.copyOf(needs);
  }

  /** These rows and all that they need, in waves. A row needs only rows of earlier waves. */
  List<List<Entry>> waves(List<Entry> rows) {
    Map<Entry, Integer> heights = new HashMap<>();
    rows.forEach(row -> height(row, List.of(), heights));
    SortedMap<Integer, List<Entry>> waves = new TreeMap<>();
    for (Entry row : catalog.rows()) {
      if (heights.containsKey(row)) {
        waves.computeIfAbsent(heights.get(row), height -> new ArrayList<>()).add(row);
      }
    }
    return List.copyOf(waves.values());
  }

  /** The rungs that lead from the seed to the compiler of a row, the oldest first. */
  List<String> rungsBelow(Entry row) {
    List<String> rungs = new ArrayList<>();
    Optional<Entry> compiler =
        steps(row).stream().findFirst().flatMap(tool -> translator(row, tool));
    if (compiler.isPresent() && compiler.get().isRung()) {
      rungs.addAll(rungsBelow(compiler.get()));
      rungs.add(compiler.get().name());
    }
    return rungs;
  }

  /** Whether a program is one of those that the tools of its machine run on. */
  static boolean isSystem(Entry row) {
    return row.machine().platform().system().contains(row.tool());
  }

  /** The rung of a program that has the seed for its parent. Rungs run on such a system. */
  private Optional<Entry> builtBySeed(Entry program) {
    return catalog.rungs().stream()
        .filter(rung -> rung.machine() == program.machine() && rung.tool().equals(program.name()))
        .filter(rung -> rung.parents().isEmpty() && !program.parents().isEmpty())
        .findFirst();
  }

  /** The length of the longest chain of needs below a row, for which others are waiting. */
  private int height(Entry row, List<Entry> waiting, Map<Entry, Integer> heights) {
    List<Entry> chain = Stream.concat(waiting.stream(), Stream.of(row)).toList();
    if (waiting.contains(row)) {
      Stream<String> circle = chain.stream().skip(waiting.indexOf(row)).map(Entry::path);
      throw refusal("nothing can be built first: " + circle.collect(Collectors.joining(" needs ")));
    }
    Integer known = heights.get(row);
    if (known != null) {
      return known;
    }
    int height = 0;
    for (Entry need : needs(row)) {
      height = Math.max(height, 1 + height(need, chain, heights));
    }
    heights.put(row, height);
    return height;
  }

  private Failure refusal(String why) {
    return Failure.of(tree.root().resolve(Catalog.TABLE), why);
  }
}
