package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Builds every program of the catalog three times: with the seed, with what that made, and with
 * what those made. A stage reaches the next only through its files, and the driver treats all
 * programs alike.
 */
public final class Bootstrap {
  /** The folder of a checkout that all goes into. */
  public static final String BUILD = "build";

  private final Workspace files;
  private final Path root;
  private final Catalog catalog;
  private final Workers workers;
  private final Progress progress;

  /** A bootstrap of the checkout at {@code root}. */
  public Bootstrap(Workspace files, Path root, Workers workers, Progress progress) {
    this.files = files;
    this.root = root;
    this.catalog = Catalog.read(files, root);
    this.workers = workers;
    this.progress = progress;
  }

  /** The form of the first release, which takes the host's files and threads. */
  @Deprecated
  public Bootstrap(Path root, Progress progress) {
    this(Host.CURRENT.files(), root, Host.CURRENT.workers(), progress);
  }

  public StageFolder stage(int number) {
    return output("stage " + number, "stage" + number);
  }

  public StageFolder approved() {
    return new StageFolder(Stage.APPROVED + "/", root.resolve(Stage.APPROVED), files);
  }

  /**
   * Builds the three stages, and fails unless they are equal. Stage 3 is built even where stage 2
   * differs from stage 1, since it tells whether the seed or the sources are to blame.
   *
   * @return what stage 3 built
   */
  public List<Built> reachFixedPoint(Tools seed) {
    build(stage(1), "the Java seed", seed, progress::warning);
    rebuild(stage(2), stage(1));
    Optional<String> first = Comparison.differences(stage(1), stage(2));
    List<Built> built;
    try {
      built = rebuild(stage(3), stage(2));
    } catch (Failure failure) {
      throw first.map(Bootstrap::noFixedPoint).orElse(failure);
    }
    Optional<String> second = Comparison.differences(stage(2), stage(3));
    if (first.isPresent() || second.isPresent()) {
      String stable = "Stages 2 and 3 are equal, so only stage 1 departs from the sources.\n";
      throw noFixedPoint(first.orElse("") + second.orElse(stable));
    }
    return built;
  }

  /** Fails unless the fixed point that was reached is the approved one. */
  public void requireApproved() {
    Comparison.differences(approved(), stage(3))
        .ifPresent(
            differences -> {
              throw new Failure(
                  differences
                      + "The fixed point holds, but it differs from "
                      + approved().name()
                      + ". If that is what you meant, run `make approve`.");
            });
  }

  /** Builds the sources with the approved binaries alone, and fails unless that gives them back. */
  public List<Built> verify() {
    StageFolder rebuilt = output("the rebuild", "verify");
    List<Built> built = rebuild(rebuilt, approved());
    Optional<String> differences = Comparison.differences(approved(), rebuilt);
    if (differences.isPresent()) {
      throw new Failure(
          differences.get() + approved().name() + " does not reproduce itself from the sources.");
    }
    return built;
  }

  /** Makes the fixed point that was reached the approved one. */
  public void approve() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    stage(3).listed().forEach(file -> files.put(file, stage(3).read(file)));
    approved().write(files);
  }

  private static Failure noFixedPoint(String differences) {
    return new Failure(differences + "The bootstrap failed: the stages are not equal.");
  }

  private StageFolder output(String name, String folder) {
    return new StageFolder(name, root.resolve(BUILD).resolve(folder), files);
  }

  /** Builds a stage with the binaries of another. The warnings would be the seed's again. */
  private List<Built> rebuild(StageFolder stage, StageFolder builder) {
    Tools tools = new Hosted(Stage.in(files, builder.path(), catalog));
    return build(stage, builder.name() + ", on the emulated machines", tools, repeated -> {});
  }

  /** Builds a stage's programs, as many at a time as the workers like. */
  private List<Built> build(
      StageFolder stage, String builder, Tools tools, Consumer<Diagnostic> warnings) {
    Map<String, byte[]> outputs = new ConcurrentHashMap<>();
    List<Built> built =
        workers.all(
            catalog.entries().stream()
                .<Supplier<Built>>map(entry -> () -> build(stage, tools, entry, warnings, outputs))
                .toList());
    stage.write(new TreeMap<>(outputs));
    progress.finished(stage, builder);
    return built;
  }

  private Built build(
      StageFolder stage,
      Tools tools,
      Catalog.Entry program,
      Consumer<Diagnostic> warnings,
      Map<String, byte[]> outputs) {
    AtomicLong cycles = new AtomicLong();
    Job job =
        Job.of(program.machine())
            .withLibrary(Library.in(files, root.resolve(Library.FOLDER)))
            .onWarning(warnings)
            .onCycles(spent -> progress.building(stage, program, cycles.addAndGet(spent)));
    try {
      Path file = root.resolve(Catalog.SOURCES).resolve(program.source());
      Source source = Sources.read(files, file);
      Source assembly = tools.compile(source, job);
      Segment image = tools.assemble(assembly, job).image();
      if (image.address() != program.address()) {
        throw Failure.of(
            file,
            String.format(
                Locale.ROOT,
                "it begins at $%04X, but the table of programs says $%04X",
                image.address(),
                program.address()));
      }
      outputs.put(
          program.path() + assembly.language().ending(), assembly.text().getBytes(US_ASCII));
      outputs.put(program.path() + ".bin", image.bytes());
      program
          .machine()
          .platform()
          .toShip(program, image)
          .forEach((ending, bytes) -> outputs.put(program.path() + ending, bytes));
      progress.built(program);
      String hash = StageFolder.shortHash(image.bytes());
      return new Built(program, source.language(), image.bytes().length, hash, cycles.get());
    } catch (Failure failure) {
      String where = "\nThe bootstrap failed in " + stage.name() + ", at " + program.path() + ".";
      throw new Failure(failure.getMessage() + where);
    }
  }
}
