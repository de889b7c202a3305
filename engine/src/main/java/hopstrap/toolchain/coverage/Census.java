package hopstrap.toolchain.coverage;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Gathers, from any number of threads, how often the lines of some subjects are reached. */
public final class Census {
  /** The subject that is the user's own files. */
  public static final String PROGRAMS = "programs";

  /** The subject that is our library, as far as those include it. */
  private static final String LIBRARY = "library";

  /** Stands for each tool that works. */
  private static final String TOOLS = "tools";

  private final Set<String> subjects;
  private final Toolkit toolkit;
  private final Path root;
  private final Coverage coverage = new Coverage();
  private final Map<Catalog.Entry, Visits> tools = new HashMap<>();

  /**
   * An empty census.
   *
   * @param subjects any of the three above, and the names of tools
   * @param root gives the folder that holds our own sources, if those are wanted
   */
  public Census(Set<String> subjects, Toolkit toolkit, Supplier<Path> root) {
    List<String> known = new ArrayList<>(List.of(PROGRAMS, LIBRARY, TOOLS));
    toolkit.system().catalog().entries().stream()
        .map(Catalog.Entry::name)
        .filter(name -> Language.translatedBy(name).isPresent())
        .distinct()
        .forEach(known::add);
    for (String subject : subjects) {
      if (!known.contains(subject)) {
        throw new Misuse("--cover takes " + String.join(", ", known) + "; not '" + subject + "'");
      }
    }
    this.subjects = Set.copyOf(subjects);
    this.toolkit = toolkit;
    if (countsTools() && !(toolkit.tools() instanceof Hosted)) {
      throw new Misuse("--cover counts the self-hosted tools, and not those of --stage0");
    }
    this.root = Set.of(PROGRAMS).containsAll(subjects) ? Path.of("") : root.get();
  }

  public boolean countsPrograms() {
    return subjects.contains(PROGRAMS) || subjects.contains(LIBRARY);
  }

  private boolean countsTools() {
    return !Set.of(PROGRAMS, LIBRARY).containsAll(subjects);
  }

  boolean counts(Catalog.Entry tool) {
    return subjects.contains(TOOLS) || subjects.contains(tool.name());
  }

  /** What counts one translation by the tools, if they are to be counted. */
  public Optional<ToolProbe> probe() {
    return countsTools() && toolkit.tools() instanceof Hosted hosted
        ? Optional.of(new ToolProbe(hosted, this))
        : Optional.empty();
  }

  /**
   * Adds a run of a program.
   *
   * @param locate gives the file that one of its lines names
   */
  public synchronized void add(Map<Origin, Long> lines, UnaryOperator<Path> locate) {
    lines.forEach(
        (line, count) -> {
          Path file = Path.of(line.file());
          if (!Library.isCarried(line.file()) && subjects.contains(PROGRAMS)) {
            coverage.add(PROGRAMS, locate.apply(file), line, count);
          } else if (Library.isCarried(line.file()) && subjects.contains(LIBRARY)) {
            Path within = file.subpath(1, file.getNameCount());
            coverage.add(LIBRARY, FileNames.shortest(library().resolve(within)), line, count);
          }
        });
  }

  synchronized void add(Catalog.Entry tool, Segment image, IntToLongFunction visits) {
    tools.computeIfAbsent(tool, first -> new Visits()).add(visits, image);
  }

  /** Ends the census. Each tool is built once more, for the line of each of its instructions. */
  public Coverage finish(FileProvider files, Workers workers) {
    if (toolkit.tools() instanceof Hosted hosted) {
      addTools(hosted.stage(), files, workers);
    }
    return coverage;
  }

  private void addTools(Stage used, FileProvider files, Workers workers) {
    for (Catalog.Entry tool : used.catalog().entries()) {
      boolean idle = tools.keySet().stream().noneMatch(ran -> ran.name().equals(tool.name()));
      if (idle && subjects.contains(tool.name())) {
        tools.put(tool, new Visits());
      }
    }
    List<Catalog.Entry> counted = List.copyOf(tools.keySet());
    List<Supplier<Map<Origin, Long>>> jobs = new ArrayList<>();
    tools.forEach((tool, visits) -> jobs.add(() -> lines(tool, visits, used, files)));
    List<Map<Origin, Long>> lines = workers.all(jobs);
    for (int i = 0; i < counted.size(); i++) {
      String name = counted.get(i).name();
      lines
          .get(i)
          .forEach(
              (line, count) -> {
                Path file = FileNames.shortest(Path.of(line.file()));
                if (!file.startsWith(library())) {
                  coverage.add(name, file, line, count);
                }
              });
    }
  }

  /** The approved tools have built an edited tool, and a stage that has settled builds itself. */
  private Map<Origin, Long> lines(
      Catalog.Entry tool, Visits visits, Stage used, FileProvider files) {
    Source source = Sources.read(files, root.resolve(Catalog.SOURCES).resolve(tool.source()));
    Job job = Job.of(tool.machine()).withLibrary(Library.in(files, library())).withListing(true);
    byte[] binary = used.program(tool.machine(), tool.name()).image().bytes();
    return Stream.of(new Hosted(Stage.carried()), new Hosted(used), new Seed())
        .flatMap(builders -> build(builders, source, job).stream())
        .filter(program -> Arrays.equals(program.image().bytes(), binary))
        .findFirst()
        .map(program -> Visits.byLine(program, source.language(), visits::at))
        .orElseThrow(
            () ->
                Failure.of(
                    source.file(),
                    "it is not the source of the " + tool.path() + " that ran; try --edited"));
  }

  private static Optional<Program> build(Tools builders, Source source, Job job) {
    try {
      return Optional.of(builders.build(source, job));
    } catch (Rejection beyondThem) {
      return Optional.empty();
    }
  }

  private Path library() {
    return root.resolve(Library.FOLDER);
  }
}
