package hopstrap.toolchain.bootstrap;

import static java.util.Objects.requireNonNull;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.language.Definition;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Catalog.Entry;
import hopstrap.toolchain.stage.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The first build of each row: from the seed, through the rungs, to stage 1. No binary enters it
 * that it has not built itself.
 */
final class Ladder {
  /** Builds a row with some tools, and may tell somebody how that goes. */
  interface Builder {
    Output build(Entry row, Tools tools);
  }

  private final Tree tree;
  private final Lineage lineage;
  private final Tools seed;
  private final Workers workers;
  private final Builder builder;
  private final Map<Entry, Output> built = new HashMap<>();

  Ladder(Tree tree, Tools seed, Workers workers, Builder builder) {
    this.tree = tree;
    this.lineage = new Lineage(tree);
    this.seed = seed;
    this.workers = workers;
    this.builder = builder;
  }

  /** A ladder that nobody watches. */
  Ladder(Tree tree, Tools seed, Workers workers) {
    this(tree, seed, workers, (row, tools) -> Output.of(tree, row, tools));
  }

  /** Builds these rows, after whatever they need that is not yet built. */
  List<Output> climb(List<Entry> rows) {
    for (List<Entry> wave : lineage.waves(rows)) {
      List<Supplier<Output>> jobs =
          wave.stream()
              .filter(row -> !built.containsKey(row))
              .<Supplier<Output>>map(row -> () -> builder.build(row, new Parents(row)))
              .toList();
      workers.all(jobs).forEach(output -> built.put(output.row(), output));
    }
    return rows.stream().map(built::get).toList();
  }

  /** The tools of a row's first build. */
  Tools parents(Entry row) {
    climb(lineage.needs(row));
    return new Parents(row);
  }

  /** Takes each step with the parent for it, or else with the seed. */
  private final class Parents implements Tools {
    private final Entry row;
    private final Tools hosted;

    Parents(Entry row) {
      this.row = row;
      // Each rung stands in for its program, under that name.
      List<Entry> tools = new ArrayList<>();
      Map<String, byte[]> binaries = new HashMap<>();
      for (Entry need : lineage.needs(row)) {
        Entry tool = new Entry(need.machine(), need.tool(), need.address(), need.source());
        tools.add(tool);
        binaries.put(tool.binary(), requireNonNull(built.get(need)).binary());
      }
      this.hosted = new Hosted(Stage.of(new Catalog(tools), binaries));
    }

    @Override
    public Source compile(Source source, Job job) {
      return step(source.language().definition(), tools -> tools.compile(source, job));
    }

    @Override
    public Program assemble(Source object, Job job) {
      return step(object.language().code(), tools -> tools.assemble(object, job));
    }

    private <T> T step(Definition language, Function<Tools, T> translation) {
      Optional<Entry> parent = language.tool().flatMap(tool -> lineage.translator(row, tool));
      try {
        return translation.apply(parent.isPresent() ? hosted : seed);
      } catch (Rejection refusal) {
        if (row.isRung() || row.isAboveTheSeed() || !isApprovedOf()) {
          throw refusal;
        }
        String refuser = parent.map(rung -> "The rung " + rung.name()).orElse("The seed");
        throw new Failure(
            refusal.getMessage() + howToFreeze(refuser, language.tool().orElseThrow()));
      }
    }

    /** Whether the approved tools can build the row. */
    private boolean isApprovedOf() {
      try {
        Output.of(tree, row, tree.approvedTools());
        return true;
      } catch (Failure likewise) {
        return false;
      }
    }

    private String howToFreeze(String refuser, String tool) {
      boolean needsOwn = Lineage.isSystem(row) && row.parents().isEmpty();
      String freezes =
          "`hop freeze " + tool + "`" + (needsOwn ? " and `hop freeze " + row.name() + "`" : "");
      return """

          %s is the first to build %s, and refuses this source.
          The approved %s accepts it, so the source has outgrown its parent. To give it a new one:
            1. Take out the uses of what is new, and keep the code that implements it.
            2. Run %s, to keep that source as a rung.
            3. Put the uses back."""
          .formatted(refuser, row.path(), tool, freezes);
    }
  }
}
