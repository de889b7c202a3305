package hopstrap.toolchain.bootstrap;

import hopstrap.machine.Noise;
import hopstrap.toolchain.build.DirtyTools;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.stage.Catalog.Entry;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Builds every program of the catalog with its parent, then with what that made, and so on until
 * two stages in a row are equal. A stage reaches the next only through its files, and the driver
 * treats all programs alike.
 */
public final class Bootstrap {
  /** The folder of a checkout that all goes into. */
  public static final String BUILD = "build";

  /** Stage 3 is the first that is built by tools which the 6502 has built. */
  static final int FEWEST_STAGES = 3;

  static final int MOST_STAGES = 6;

  private final Tree tree;
  private final Workers workers;
  private final Progress progress;

  /** The binaries that build stage 1, in place of the parents. */
  private final Optional<StageFolder> origin;

  private final Optional<Noise> noise;

  /** A bootstrap of the checkout at {@code root}. */
  public Bootstrap(Workspace files, Path root, Workers workers, Progress progress) {
    this(new Tree(files, root), workers, progress, Optional.empty(), Optional.empty());
  }

  /** The form of the first release, which takes the host's files and threads. */
  @Deprecated
  public Bootstrap(Path root, Progress progress) {
    this(Host.CURRENT.files(), root, Host.CURRENT.workers(), progress);
  }

  private Bootstrap(
      Tree tree,
      Workers workers,
      Progress progress,
      Optional<StageFolder> origin,
      Optional<Noise> noise) {
    this.tree = tree;
    this.workers = workers;
    this.progress = progress;
    this.origin = origin;
    this.noise = noise;
  }

  /** A bootstrap whose stage 1 is built by the binaries in a folder. Its stages are kept apart. */
  public Bootstrap from(Path binaries) {
    StageFolder folder = new StageFolder(binaries + "/", binaries, tree.files());
    return new Bootstrap(tree, workers, progress, Optional.of(folder), noise);
  }

  /** A bootstrap whose tools start on computers that hold this noise, if there is any. */
  public Bootstrap with(Optional<Noise> other) {
    return new Bootstrap(tree, workers, progress, origin, other);
  }

  /** The folder of the stages, for a bootstrap that starts from the seed or from other binaries. */
  public static Path folder(Path root, boolean fromBinaries) {
    return fromBinaries ? root.resolve(BUILD).resolve("from") : root.resolve(BUILD);
  }

  public StageFolder stage(int number) {
    Path path = folder(tree.root(), origin.isPresent()).resolve("stage" + number);
    return new StageFolder("stage " + number, path, tree.files());
  }

  /** The last stage that was built. */
  public StageFolder lastStage() {
    int number = MOST_STAGES;
    while (number > FEWEST_STAGES && !stage(number).exists()) {
      number--;
    }
    return stage(number);
  }

  public StageFolder approved() {
    return tree.approved();
  }

  /**
   * Builds stages until two in a row are equal, and fails if the sixth still differs.
   *
   * @return what the last stage built
   */
  public List<Built> reachFixedPoint(Tools seed) {
    Settling stages = new Settling();
    stages.add(origin.isPresent() ? fromBinaries(origin.get(), seed) : fromParents(seed));
    while (stages.count() < FEWEST_STAGES || !stages.stillChanging().isEmpty()) {
      if (stages.count() == MOST_STAGES) {
        throw neverSettles(stages.stillChanging());
      }
      stages.add(rebuild(stage(stages.count() + 1), stage(stages.count())));
    }

    List<Built> built =
        stages.last().stream()
            .map(output -> describe(output, history(output.row(), stages.settledAt(output))))
            .toList();
    if (origin.isEmpty()) {
      receipt().write(built, lastStage());
    }
    return built;
  }

  /** What the last bootstrap built, if that reached its fixed point from the present sources. */
  public Optional<List<Built>> recall() {
    return receipt().read(List.of(stage(1), lastStage()), rungs(), this::history);
  }

  /** How the fixed point that was reached differs from the approved one, if it does. */
  public Optional<String> objection() {
    String verdict =
        origin
            .map(
                from ->
                    "The binaries of " + from.name() + " reach a fixed point, but it is not ours.")
            .orElse(
                "The fixed point holds, but it differs from "
                    + approved().name()
                    + ". If that is what you meant, run `make approve`.");
    return Comparison.differences(approved(), lastStage())
        .map(differences -> differences + verdict);
  }

  /** Fails unless the fixed point that was reached is the approved one. */
  public void requireApproved() {
    Optional<String> objection = objection();
    if (objection.isPresent()) {
      throw new Failure(objection.get());
    }
  }

  /** Whether the approved stage knows the sources as they are now, to the last comment. */
  public boolean isApprovalCurrent() {
    return approved().isBuiltFrom(tree, tree.catalog().entries());
  }

  /** Makes the fixed point that was reached the approved one. */
  public void approve() {
    approved().copy(lastStage());
  }

  /** Builds the sources with the approved binaries alone, and fails unless that gives them back. */
  public List<Built> verify() {
    StageFolder rebuilt = tree.output("the rebuild", "verify");
    List<Output> outputs = rebuild(rebuilt, approved());
    Optional<String> differences = Comparison.differences(approved(), rebuilt);
    if (differences.isPresent()) {
      throw new Failure(
          differences.get() + approved().name() + " does not reproduce itself from the sources.");
    }
    Built.History history = new Built.History(approved().name(), false, List.of(), 1);
    return outputs.stream().map(output -> describe(output, history)).toList();
  }

  /** Stage 1, up the ladder from the seed. */
  private List<Output> fromParents(Tools seed) {
    receipt().delete();
    rungs().clear();
    clearStages();
    Ladder ladder = ladder(seed);
    List<Entry> rungs = tree.catalog().rungs();
    if (!rungs.isEmpty()) {
      finish(rungs(), ladder.climb(rungs), "the Java seed, and each by the one below it");
    }
    String parents = rungs.isEmpty() ? "the Java seed" : "the Java seed, the rungs";
    boolean above = tree.catalog().entries().stream().anyMatch(Entry::isAboveTheSeed);
    String builder = parents + (above ? " and its own tools" : "");
    return finish(stage(1), ladder.climb(tree.catalog().entries()), builder);
  }

  /** Stage 1 from other binaries. Those that the folder lacks come up the ladder. */
  private List<Output> fromBinaries(StageFolder from, Tools seed) {
    Map<String, byte[]> binaries = new HashMap<>();
    List<Entry> lacking = new ArrayList<>();
    for (Entry row : tree.catalog().entries()) {
      from.find(row.binary())
          .ifPresentOrElse(bytes -> binaries.put(row.binary(), bytes), () -> lacking.add(row));
    }
    if (binaries.isEmpty()) {
      String example = lacking.isEmpty() ? "" : ", such as " + lacking.get(0).binary();
      throw Failure.of(from.path(), "it has no binary of the table of programs" + example);
    }
    String given = String.join(", ", new TreeSet<>(binaries.keySet()));
    String builder =
        lacking.isEmpty()
            ? from.name()
            : given + " of " + from.name() + ", with the seed's build of the rest";
    clearStages();
    ladder(seed).climb(lacking).forEach(output -> binaries.putAll(output.files()));
    Tools tools = new Hosted(Stage.of(tree.catalog(), binaries));
    return finish(stage(1), buildAll(stage(1), tools), builder);
  }

  private Ladder ladder(Tools seed) {
    return new Ladder(
        tree,
        seed,
        workers,
        (row, tools) -> build(row.isRung() ? rungs() : stage(1), row, tools, progress::warning));
  }

  /** Builds a stage with the binaries of another. */
  private List<Output> rebuild(StageFolder stage, StageFolder builder) {
    List<Output> outputs = buildAll(stage, new Hosted(tree.stage(builder)));
    return finish(stage, outputs, builder.name() + ", on the emulated machines");
  }

  /** Builds all programs side by side. Their warnings would be those of the ladder again. */
  private List<Output> buildAll(StageFolder stage, Tools tools) {
    return workers.all(
        tree.catalog().entries().stream()
            .<Supplier<Output>>map(row -> () -> build(stage, row, tools, repeated -> {}))
            .toList());
  }

  private Output build(StageFolder stage, Entry row, Tools tools, Consumer<Diagnostic> warnings) {
    try {
      progress.building(stage, row, 0);
      Output output =
          Output.of(
              tree,
              row,
              DirtyTools.of(tools, noise),
              warnings,
              cycles -> progress.building(stage, row, cycles));
      progress.built(row);
      return output;
    } catch (Failure failure) {
      String where = "\nThe bootstrap failed in " + stage.name() + ", at " + row.path() + ".";
      throw new Failure(failure.getMessage() + where);
    }
  }

  private List<Output> finish(StageFolder stage, List<Output> outputs, String builder) {
    stage.write(outputs);
    progress.finished(stage, builder);
    return outputs;
  }

  /** No stage of an earlier bootstrap is left to be taken for one of this. */
  private void clearStages() {
    IntStream.rangeClosed(1, MOST_STAGES).mapToObj(this::stage).forEach(StageFolder::clear);
  }

  private Failure neverSettles(List<String> programs) {
    String differences =
        Comparison.differences(stage(MOST_STAGES - 1), stage(MOST_STAGES)).orElse("");
    String verdict = "The bootstrap failed: after %d stages, these programs still change: %s.";
    return new Failure(differences + verdict.formatted(MOST_STAGES, String.join(", ", programs)));
  }

  private Built.History history(Entry row, int settled) {
    if (origin.isPresent()) {
      return new Built.History(origin.get().name(), false, List.of(), settled);
    }
    return new Built.History(row.parentage(), true, new Lineage(tree).rungsBelow(row), settled);
  }

  private static Built describe(Output output, Built.History history) {
    return Built.of(output.row(), output.language(), output.binary(), output.cycles(), history);
  }

  private StageFolder rungs() {
    return tree.output("the rungs", "rungs");
  }

  private Receipt receipt() {
    return new Receipt(tree);
  }
}
