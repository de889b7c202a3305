package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.coverage.Census;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.host.WatchedFiles;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.snapshot.Finder;
import hopstrap.toolchain.snapshot.Options;
import hopstrap.toolchain.snapshot.Tester;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hop test}. */
@Command(
    description = {
      "Runs programs, and compares what each does with its approved snapshot.",
      "Beside NAME.c02 may lie NAME.input, its keys, and NAME.options. That takes the options of"
          + " hop run, and --show code,listing,bytes,size,cycles,files, --print VARIABLE, --put"
          + " TEXT, --compile-only, --build-only and --skip.",
      "A defaults.options gives options to all the tests in and below its folder."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  hop test",
      "  hop test --approve sort.c02",
      "  hop test tests --edited --watch",
      "  hop test tests/small --cover small --uncovered",
      "  hop test --junit tests.xml --coverage lcov.info"
    })
final class TestCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "Programs and folders. The default is this folder.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--approve", description = "Accept what the programs do now.")
  private boolean approve;

  @Option(names = "--review", description = "Show each difference, and ask whether to accept it.")
  private boolean review;

  @Option(names = "--watch", description = "Run a test again whenever one of its files is saved.")
  private boolean watch;

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "Run all on one of ${COMPLETION-CANDIDATES}. What cannot run there is skipped.")
  private @Nullable Target machine;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
  private @Nullable Path junit;

  @Mixin private CoverageOptions coverage = new CoverageOptions();
  @Mixin private final ToolOptions tools;

  private final TestDisplay display;

  TestCommand(Streams streams) {
    super(streams);
    tools = new ToolOptions(streams.err());
    display = new TestDisplay(streams);
  }

  @Override
  public Integer call() {
    check();
    Options.Reader reader = new OptionsReader(wordsForAll());
    Optional<Tester> baseline =
        Optional.of(Tester.of(reader, Toolkit.approved(LocalFiles.FILES, List.of())).measuring())
            .filter(usual -> compares());
    TestSession session = new TestSession(absolutePaths(), reader, baseline, display);
    return watch ? runOnEachSave(session, reader) : runOnce(session, reader);
  }

  private int runOnce(TestSession session, Options.Reader reader) {
    Tester usual = tester(reader);
    Optional<Census> census = coverage.census(usual.toolkit(), tools);
    if (!session.round(census.map(usual::countingFor).orElse(usual), true, review())) {
      throw Failure.of("hop", "there is no test in " + describePaths());
    }
    try {
      census.ifPresent(counts -> coverage.report(counts, display));
    } finally {
      conclude(session);
    }
    boolean good = session.results().stream().allMatch(result -> result.verdict().isGood());
    return good ? Hop.DONE : Hop.FAILED;
  }

  private int runOnEachSave(TestSession session, Options.Reader reader) {
    WatchedFiles toolFiles = new WatchedFiles();
    Optional<Tester> tester = Optional.empty();
    List<WatchedFiles> watched;
    do {
      boolean newTools = tester.isEmpty() || toolFiles.hasChanged();
      if (newTools) {
        tester = Optional.empty();
        toolFiles = new WatchedFiles();
        tools.readFrom(toolFiles);
      }
      try {
        tester = Optional.of(tester.orElseGet(() -> tester(reader)));
        if (session.round(tester.get(), newTools, review()) || newTools) {
          conclude(session);
          Watch.announce(streams);
        }
      } catch (Misuse misuse) {
        throw misuse;
      } catch (Failure failure) {
        streams.err().println(failure.getMessage());
        Watch.announce(streams);
      }
      watched = new ArrayList<>(session.watched());
      watched.add(toolFiles);
    } while (Watch.awaitChange(watched));
    return Hop.DONE;
  }

  private Tester tester(Options.Reader reader) {
    Tester tester = Tester.of(reader, tools.choose()).on(Optional.ofNullable(machine));
    return compares() ? tester.measuring() : tester;
  }

  /** Whether the run differs from the usual one, so that sizes and cycles may have moved. */
  private boolean compares() {
    return tools.areOthers() || machine != null;
  }

  private Review review() {
    Review.Policy unasked = approve ? Review.Policy.APPROVE : Review.Policy.LEAVE;
    return new Review(display, review ? Review.Policy.ASK : unasked);
  }

  private void conclude(TestSession session) {
    display.section(session.movements());
    display.summary(session.results());
    if (junit != null) {
      HostFiles.write(junit, session.junit().getBytes(UTF_8));
    }
  }

  private void check() {
    allowOnlyIf(!review && !watch, "a run without --review and --watch", "--approve");
    allowOnlyIf(streams.terminal(), "a terminal; --approve asks nothing", "--review");
    allowOnlyIf(!watch, "a run without --watch", "--coverage", "--cover", "--uncovered");
    tools.check();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw Failure.of(path, "no such file or folder");
      }
    }
    Outputs reports = new Outputs();
    Stream.concat(Stream.ofNullable(junit), coverage.file().stream())
        .forEach(
            report -> {
              if (Finder.mayBelongToATest(report)) {
                throw new Misuse(report + " has the name of a test's own file");
              }
              reports.reserve(report);
            });
    reports.write();
  }

  /** The options of the command line that each test takes as if they were its own. */
  private List<String> wordsForAll() {
    return Stream.concat(
            tools.folders().stream().map(folder -> "-I=" + folder.toAbsolutePath().normalize()),
            tools.noise().stream().map(noise -> "--dirty-memory=" + noise.seed()))
        .toList();
  }

  private List<Path> absolutePaths() {
    return (paths.isEmpty() ? List.of(Path.of("")) : paths)
        .stream().map(path -> path.toAbsolutePath().normalize()).toList();
  }

  private String describePaths() {
    return paths.isEmpty() ? "this folder" : StringUtils.join(paths, ", ");
  }
}
