package hopstrap.toolchain.snapshot;

import hopstrap.machine.Computer;
import hopstrap.machine.Stop;
import hopstrap.toolchain.build.DirtyTools;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.coverage.Census;
import hopstrap.toolchain.coverage.ToolProbe;
import hopstrap.toolchain.coverage.Visits;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileTree;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.language.Workshop;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;

/** One try of one test: translates its program, runs it, and writes down what it did. */
final class Trial {
  /** How much a program that never ends has printed depends on its speed, but not how it began. */
  private static final int CHARACTERS_OF_A_LOOP = 1000;

  private static final String FAILED = "failed";

  private final Tester tester;
  private final TestCase test;
  private final Options options;
  private final FileTree files;
  private final Nearby nearby;
  private final Translation translation;

  private final List<String> diagnostics = new ArrayList<>();

  /** What the snapshot shows of the run, after the diagnostics. */
  private final List<Consumer<Snapshot>> ofRun = new ArrayList<>();

  /** How it has ended, should the present step fail. */
  private String end = "refused";

  private OptionalLong cycles = OptionalLong.empty();

  Trial(Tester tester, TestCase test, Options options, FileTree files) {
    this.tester = tester;
    this.test = test;
    this.options = options;
    this.files = files;
    this.translation = new Translation(options);
    this.nearby = new Nearby(files, test.folder(), tester.toolkit().library());
  }

  Outcome run() {
    if (!files.isFile(test.program())) {
      throw Failure.of(test.file(), "there is no program " + nearby.name(test.program()));
    }
    Optional<Route> usual = orRefused(() -> route(options.machine()));
    if (usual.isPresent()) {
      Route route;
      Copies copies;
      try {
        route = route(tester.machine().or(options::machine));
        check(route);
        copies = new Copies(route, test, options, files);
      } catch (Failure unfit) {
        if (tester.machine().orElse(usual.get().target()) == usual.get().target()) {
          throw unfit;
        }
        return new Outcome.Skipped(String.valueOf(unfit.getMessage()));
      }
      Script script = new Script(test.input().map(files::read).orElse(new byte[0]), this::note);
      Setup setup =
          options
              .setup(script, copies.disks(), copies.drives(), tester.toolkit().system(), files)
              .watchedBy(script);
      orRefused(() -> attempt(route, setup, script, copies)).ifPresent(how -> end = how);
    }
    Snapshot snapshot = new Snapshot();
    snapshot.field("end", end);
    snapshot.blockIfAny("diagnostics", Steady.diagnostics(diagnostics));
    ofRun.forEach(part -> part.accept(snapshot));
    if (shows(Extra.CYCLES)) {
      cycles.ifPresent(count -> snapshot.field("cycles", count));
    }
    translation.addTo(snapshot);
    OptionalLong ofAGoodRun = end.equals(FAILED) ? OptionalLong.empty() : cycles;
    return new Outcome.Taken(snapshot.toString(), translation.size(), ofAGoodRun);
  }

  /** Takes a step whose failure is the program's, and so belongs in the snapshot. */
  private <T> Optional<T> orRefused(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Misuse | Stage.Unavailable notThePrograms) {
      throw notThePrograms;
    } catch (Failure refusal) {
      note(nearby.shorten(String.valueOf(refusal.getMessage())));
      return Optional.empty();
    }
  }

  private void note(String diagnostic) {
    diagnostics.add(diagnostic);
  }

  private Route route(Optional<Target> machine) {
    return Route.of(nearby, nearby.name(test.program()), machine);
  }

  private void check(Route route) {
    options.check(route);
    if (!options.variables().isEmpty()
        && (route.language().isEmpty() || !route.has(Feature.PROCESSOR))) {
      throw new Misuse("--print is for a source that becomes 6502 code");
    }
    if (options.goal() != Options.Goal.RUN && route.language().isEmpty()) {
      throw new Misuse("--compile-only and --build-only are for a source");
    }
  }

  /** Takes the program to its goal, and returns how that ended. */
  private String attempt(Route route, Setup setup, Script script, Copies copies) {
    if (route.language().isEmpty()) {
      Run run = route.ready(nearby, options.load(), options.start()).start(setup);
      return ending(finish(run, script, copies), run, route, fault -> fault);
    }
    Optional<Census> census = tester.census().filter(Census::countsPrograms);
    boolean named = shows(Extra.LISTING) || !options.variables().isEmpty() || census.isPresent();
    Product product = translate(route, named);
    if (options.goal() != Options.Goal.RUN) {
      return options.goal() == Options.Goal.COMPILE ? "compiled" : "built";
    }
    Run started = product.ready(options.start()).start(setup);
    Visits visits = new Visits();
    Stop stop = finish(census.isPresent() ? visits.watch(started) : started, script, copies);
    census.ifPresent(it -> it.add(visits.byLine(route, product, started), nearby::locate));
    if (!options.variables().isEmpty() && started.machine() instanceof Computer computer) {
      String values = Variables.show(options.variables(), product.program(), computer);
      ofRun.add(snapshot -> snapshot.block("variables", values));
    }
    return ending(stop, started, route, fault -> withLines(fault, route));
  }

  private Product translate(Route route, boolean named) {
    Optional<ToolProbe> probe = tester.census().flatMap(Census::probe);
    Job job =
        options
            .job(route)
            .withListing(named)
            .onWarning(warning -> note(warning.report()))
            .onCycles(probe.<Meter>map(it -> it).orElse(unmeasured -> {}));
    try {
      Tools tools = probe.map(ToolProbe::tools).orElse(tester.toolkit().tools());
      Product product = translate(route, tools, job);
      translation.complete(product, route, tester.sizes());
      return product;
    } finally {
      probe.ifPresent(ToolProbe::close);
    }
  }

  private Product translate(Route route, Tools tools, Job job) {
    Toolkit toolkit =
        new Toolkit(
            DirtyTools.of(tools, options.noise()),
            tester.toolkit().system(),
            nearby.library(options.searched()));
    return new Workshop(toolkit, job).translate(Sources.read(nearby, route.file()));
  }

  private Stop finish(Run run, Script script, Copies copies) {
    end = FAILED;
    Stop stop = run.finish(options.maxCycles(), () -> {});
    boolean ended = !(stop instanceof Stop.CycleLimit);
    int kept = ended ? Integer.MAX_VALUE : CHARACTERS_OF_A_LOOP;
    cycles = ended ? OptionalLong.of(run.cycles()) : OptionalLong.empty();
    ofRun.add(
        snapshot -> {
          snapshot.blockIfAny("output", StringUtils.left(script.screen(), kept));
          snapshot.blockIfAny("printer", StringUtils.left(run.account().printed(), kept));
          if (shows(Extra.FILES)) {
            copies.showChanges(snapshot);
          }
        });
    return stop;
  }

  private String ending(Stop stop, Run run, Route route, UnaryOperator<String> steady) {
    if (stop instanceof Stop.Fault fault) {
      note(
          run.account()
              .locate(fault)
              .map(Diagnostic::report)
              .orElseGet(() -> route.file() + ": error: " + steady.apply(fault.message())));
      return FAILED;
    }
    if (stop instanceof Stop.CycleLimit) {
      return "stopped at the cycle limit";
    }
    return stop instanceof Stop.InputEnded ? "waits for a key" : "finished";
  }

  /** Few runs fail, so only those pay for a second translation, which tells the lines. */
  private String withLines(String fault, Route route) {
    if (!route.has(Feature.PROCESSOR)) {
      return fault;
    }
    Job job = options.job(route).withListing(true).onWarning(repeated -> {});
    return Steady.fault(fault, translate(route, tester.toolkit().tools(), job).program());
  }

  private boolean shows(Extra extra) {
    return options.extras().contains(extra);
  }
}
