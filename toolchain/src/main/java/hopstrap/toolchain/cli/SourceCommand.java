package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.advice.Adviser;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.inspect.ToolProfiler;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Listing;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.program.TeachingProgram;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that may translate a source, with the options that go with that. */
abstract class SourceCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
  Path file = Path.of("");

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. The default is osi, or atari for its own files.")
  private @Nullable Target machine;

  @Option(
      names = "-I",
      paramLabel = "DIR",
      description = "Look here for included files, before the library. It may be repeated.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--header", paramLabel = "NAME", description = "A C02 header to include first.")
  private @Nullable String header;

  @Option(names = "--stage0", description = "Use the Java seed, not the self-hosted tools.")
  private boolean stage0;

  @Option(
      names = "--tools",
      paramLabel = "DIR",
      description = "Use the tools of a stage, such as build/stage2, not the approved ones.")
  private @Nullable Path stage;

  @Option(
      names = "--strict",
      description =
          "Make a branch out of range an error, and hold a .sim source to the rules of 1983.")
  private boolean strict;

  @Option(names = "--listing", paramLabel = "FILE", description = "Write an assembly listing.")
  private @Nullable Path listing;

  @Option(names = "--symbols", paramLabel = "FILE", description = "Write a VICE label file.")
  private @Nullable Path symbols;

  @Option(
      names = "--profile-tools",
      description = "Print the cycles of the self-hosted tools, by routine, on standard error.")
  private boolean profileTools;

  private final Adviser adviser = new Adviser();

  final Outputs outputs = new Outputs(this::misuse);

  SourceCommand(Streams streams) {
    super(streams);
  }

  final Target target() {
    return machine == null ? usualTarget() : machine;
  }

  /** The machine that the names of the files imply. */
  Target usualTarget() {
    if (isInterpreted()) {
      return Target.INTCODE;
    }
    return Target.implied(file)
        .or(() -> Sources.language(file).flatMap(Target::home))
        .orElse(Target.OSI);
  }

  /** Whether the file is a source for the Micro-Pascal machine. */
  final boolean isInterpreted() {
    return Sources.language(file).filter(Language::isInterpreted).isPresent();
  }

  /** Whether the file is a source for the teaching simulator. */
  final boolean isTeaching() {
    return Sources.language(file).equals(Optional.of(Language.TEACHING));
  }

  final boolean wantsListing() {
    return listing != null || symbols != null;
  }

  /** Whether the command itself needs the rows and symbols of the program. */
  boolean needsNames() {
    return false;
  }

  final Source compile(Source source) {
    if (source.language() == Language.TEACHING) {
      throw misuse("A .sim source has no machine code; hop run runs it, and hop compile lists it");
    }
    checkSuits(source);
    return translate(source, tools()::compile);
  }

  /** Translates a source for the teaching simulator, and adds its listing to the outputs. */
  final TeachingProgram lesson() {
    Source source = Sources.read(file);
    checkSuits(source);
    TeachingProgram program =
        translate(source, (text, job) -> TeachingProgram.of(text, strict, job.warnings()));
    if (listing != null) {
      outputs.add(listing, program.listing().getBytes(UTF_8));
    }
    return program;
  }

  /** Makes sure that the options and the machine suit the language. */
  private void checkSuits(Source source) {
    boolean hasCode = source.language() != Language.TEACHING;
    allowOnlyIf(hasCode, "a source that has machine code", "--symbols", "--profile-tools");
    allowOnlyIf(source.language() == Language.C02, "a C02 source", "--header");
    Target home = Target.home(source.language()).orElseGet(this::target);
    if (home != target()) {
      throw misuse("This language runs only on the " + home + " machine");
    }
    if (source.language().isInterpreted() && target() != Target.INTCODE && target() != Target.OSI) {
      throw misuse("Micro-Pascal and intcode run on the intcode and osi machines");
    }
    if (!source.language().isInterpreted() && target() == Target.INTCODE) {
      throw misuse("The intcode machine runs only Micro-Pascal and intcode");
    }
    if (hasCode && target() == Target.TEACHING) {
      throw misuse("The teaching machine runs only a .sim source");
    }
  }

  /** Assembles, and adds the listing and the symbols to the outputs if they are wanted. */
  final Program assemble(Source assembly) {
    Program program = translate(assembly, tools()::assemble);
    if (listing != null) {
      boolean intcode = assembly.language() == Language.INTCODE;
      String text = intcode ? Intcode.listing(program, true) : Listing.of(program);
      outputs.add(listing, text.getBytes(US_ASCII));
    }
    if (symbols != null) {
      outputs.add(symbols, Listing.symbols(program).getBytes(US_ASCII));
    }
    return program;
  }

  private <T> T translate(Source source, BiFunction<Source, Job, T> translation) {
    if (profileTools && stage0) {
      throw misuse("--profile-tools is for the self-hosted tools, not for --stage0");
    }
    ToolProfiler profiler = new ToolProfiler();
    T result =
        adviser.translate(source, profileTools ? job().onCycles(profiler) : job(), translation);
    profiler.reports().forEach(streams.err()::println);
    spareFilesOf(source);
    return result;
  }

  /** Keeps the outputs off a source that has been translated, its parts and what it included. */
  private void spareFilesOf(Source source) {
    outputs.spare(source.file(), "is the source");
    adviser.included().forEach(included -> outputs.spare(included.file(), "is an included file"));
    source.lines().stream()
        .map(line -> line.origin().file())
        .distinct()
        .forEach(part -> outputs.spare(Path.of(part), "is a part of the source"));
  }

  private Tools tools() {
    if (stage == null) {
      return stage0 ? new Seed() : new Hosted(Stage.carried());
    }
    if (stage0) {
      throw misuse("--stage0 and --tools name different tools");
    }
    return new Hosted(Stage.in(stage, Catalog.carried()));
  }

  private Job job() {
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw Failure.of(folder, "-I needs a folder, and this is none");
      }
    }
    return Job.of(target())
        .withLibrary(Library.carried(folders))
        .withHeader(Optional.ofNullable(header))
        .withStrict(strict)
        .withListing(wantsListing() || needsNames())
        .onWarning(warning -> streams.err().println(warning.report()));
  }
}
