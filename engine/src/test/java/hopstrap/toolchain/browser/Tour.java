package hopstrap.toolchain.browser;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.engine.Build;
import hopstrap.engine.Hopstrap;
import hopstrap.machine.Computer;
import hopstrap.machine.atari.disk.Density;
import hopstrap.toolchain.atari.Dos;
import hopstrap.toolchain.atari.ToolDisks;
import hopstrap.toolchain.bootstrap.Bootstrap;
import hopstrap.toolchain.bootstrap.Built;
import hopstrap.toolchain.bootstrap.EditedTools;
import hopstrap.toolchain.bootstrap.Freezer;
import hopstrap.toolchain.bootstrap.Progress;
import hopstrap.toolchain.bootstrap.Summary;
import hopstrap.toolchain.bootstrap.TrustingTrust;
import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.debug.DebuggerTour;
import hopstrap.toolchain.disasm.Binary;
import hopstrap.toolchain.explain.Costs;
import hopstrap.toolchain.explain.ExplainPage;
import hopstrap.toolchain.explain.Explanation;
import hopstrap.toolchain.image.DiskFiles;
import hopstrap.toolchain.image.Medium;
import hopstrap.toolchain.inspect.Profile;
import hopstrap.toolchain.inspect.Residents;
import hopstrap.toolchain.inspect.Stepper;
import hopstrap.toolchain.inspect.ToolProfiler;
import hopstrap.toolchain.inspect.Trace;
import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FilesInMemory;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.osi.Distribution;
import hopstrap.toolchain.program.Listing;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.report.Report;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Fittings;
import hopstrap.toolchain.run.LineConsole;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Uses every part of the engine, with no host. {@link TeaVmCheck} compiles it for a browser, and
 * expects the same lines from that as from Java.
 */
public final class Tour {
  private static final List<String> EXAMPLES =
      List.of("hello.ghp", "sort.c02", "queens.mpas", "words.small", "queens.ecom", "gcd.sim");

  private Tour() {}

  public static void main(String[] arguments) {
    take(System.out::println);
    if (arguments.length > 0) {
      takeTheLongWay(new Overlay(new FilesInMemory()), Path.of(arguments[0]));
    }
  }

  /** What would take too long in a test. It is here to be compiled. */
  private static void takeTheLongWay(Workspace files, Path root) {
    Bootstrap bootstrap = new Bootstrap(files, root, Workers.IN_TURN, new Progress() {});
    List<Built> built = bootstrap.from(root).reachFixedPoint(new Seed());
    bootstrap.approve();
    System.out.println(Summary.table(bootstrap.verify()) + Summary.equalStages(built));
    Report.of(built, new Distribution(files, root, bootstrap.lastStage().path()).disks());
    Optional<Dos> dos = Optional.of(Dos.from(root, files.read(root)));
    new ToolDisks(files, root, bootstrap.lastStage().path(), dos).images(Density.SINGLE);
    new TrustingTrust(files, root, System.out).demonstrate(new Seed());

    ToolProfiler profiler = new ToolProfiler();
    Source source = Fittings.deck(files, root);
    Job job = Job.of(Target.OSI).onCycles(profiler);
    Program program = new Hosted(Stage.carried()).build(source, job);
    System.out.println(profiler.reports() + Listing.symbols(program));
    source.language().definition().disassembler().ifPresent(lister -> lister.apply(source));
    Route.of(files, root, Optional.empty())
        .ready(files, OptionalInt.of(0), OptionalInt.of(0))
        .start(Setup.of(new LineConsole(new Dialogue())));

    DiskFiles disk =
        DiskFiles.create(root, Optional.empty(), Optional.empty()).copy(Density.SINGLE);
    disk.files().forEach(file -> disk.putBytes(file.stem(), file.bytes(), OptionalInt.empty()));
    System.out.println(DiskFiles.open(root, disk.image(".atr")).losses() + disk.nameFor("x"));
  }

  static void take(Consumer<String> say) {
    for (String example : EXAMPLES) {
      Hopstrap source = Hopstrap.file(Carried.FILES, "examples/" + example);
      Build build = source.build();
      say.accept(example + " " + build.listing().hashCode());
      say.accept("seed " + source.withSeed().build().assembly().hashCode());
      say.accept(build.start().type("12\n8\n\n").endInput().resume(500_000).output());
    }
    say.accept(
        Hopstrap.file(
                new FilesInMemory()
                    .with("t.c02", "#include \"u.c02\"\nvoid f() { cuont++; }")
                    .with("u.c02", "char count;"),
                "t.c02")
            .build()
            .diagnostics()
            .get(0)
            .report());
    Build hello = Hopstrap.file(Carried.FILES, "examples/hello.ghp").build();
    SnapshotTour.take(say);
    files(hello, say);
    watch(hello.program(), say);
    DebuggerTour.take(hello.program(), say);
    bootstrap(say);
  }

  private static void files(Build hello, Consumer<String> say) {
    for (Format format : Format.values()) {
      say.accept(format + " " + Arrays.hashCode(hello.file(format)));
    }
    for (Format format : List.of(Format.OS8, Format.ATR)) {
      DiskFiles disk = DiskFiles.open(hello.file(format));
      disk.putText("NOTE", List.of("a line"), OptionalInt.empty());
      disk.listing().forEach(say);
      say.accept(disk.file("note").lines(true).orElseThrow() + " " + disk.faults());
      disk.delete("NOTE");
      Target target = format.home().orElseThrow();
      Medium medium = target.platform().mount("disk", disk.image());
      Dialogue console = new Dialogue();
      Setup setup =
          new Setup(
              console, medium.disks(), medium.drives(), Optional.empty(), OptionalInt.empty());
      target.platform().boot("disk", setup).finish(5_000_000, () -> {});
      say.accept(console.screen());
    }
    say.accept(
        new Binary(Path.of("t.xex"), hello.file(Format.XEX), OptionalInt.empty())
            .source(List.of()));
  }

  private static void watch(Program program, Consumer<String> say) {
    Run run = Target.OSI.launch("t", program, Setup.of(new Dialogue()));
    Computer computer = (Computer) run.machine();
    Residents residents = new Residents(computer, Optional.of(program));
    Profile profile = new Profile(computer);
    Trace trace = new Trace(computer, residents, say);
    run.through(new Stepper(computer, profile.andThen(trace))).finish(100, () -> {});
    say.accept(profile.report(residents.names()));

    Costs costs = Costs.of(run, "cycles", 100_000, () -> {});
    Source source = Sources.carried("examples/hello.ghp");
    Library library = Library.carried(Carried.FILES, List.of());
    Explanation all = new Explanation(source, Target.OSI, program, Optional.of(costs), library);
    say.accept("page " + Arrays.hashCode(ExplainPage.of(all)));
  }

  /** Two programs: up a ladder of one rung, as far as stage 1, and as edited tools. */
  private static void bootstrap(Consumer<String> say) {
    String table =
        """
        atari assembler $2A00 assembler/assembler.c02
        atari linker    $2A00 linker/linker.c02
        """;
    Workspace files = new Overlay(new FilesInMemory().with(Catalog.TABLE, table));
    Path root = Path.of(".");
    say.accept(new Freezer(files, root).freeze("assembler", new Seed(), Workers.IN_TURN).rung());
    say.accept(new String(files.read(Path.of(Catalog.TABLE)), UTF_8));

    Bootstrap bootstrap = new Bootstrap(files, root, Workers.IN_TURN, new Progress() {});
    try {
      say.accept(Summary.history(bootstrap.reachFixedPoint(new Seed())));
    } catch (Failure lacksItsCompiler) {
      say.accept("report " + Arrays.hashCode(Report.ofFailure(lacksItsCompiler.getMessage())));
    }
    say.accept(new String(files.read(Path.of("build/stage1/SHA256SUMS")), US_ASCII));
    say.accept(bootstrap.recall().isPresent() + " " + bootstrap.isApprovalCurrent());

    files.write(Path.of("build/stage3/SHA256SUMS"), new byte[0]);
    files.write(Path.of("build/stage3/osi/rom.asm"), "; another text\n".getBytes(UTF_8));
    say.accept(bootstrap.objection().orElseThrow());

    Toolkit edited = EditedTools.toolkit(files, root, List.of(), Workers.IN_TURN, row -> {});
    say.accept("linker " + edited.system().program(Target.ATARI, "linker").image().end());
    say.accept("report " + Arrays.hashCode(Report.of(List.of(), Map.of())));
  }

  /** Files in memory, over those that the engine carries. */
  private record Overlay(FilesInMemory own) implements Workspace {
    @Override
    public boolean isFile(Path file) {
      return own.isFile(file) || Carried.FILES.isFile(file);
    }

    @Override
    public byte[] read(Path file, int megabytes) {
      return (own.isFile(file) ? own : Carried.FILES).read(file, megabytes);
    }

    @Override
    public List<Path> list(Path folder) {
      return own.list(folder);
    }

    @Override
    public void write(Path file, byte[] bytes) {
      own.write(file, bytes);
    }

    @Override
    public void delete(Path file) {
      own.delete(file);
    }
  }
}
