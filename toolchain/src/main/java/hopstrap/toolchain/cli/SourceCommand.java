package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.machine.Noise;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.inspect.ToolProfiler;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.language.Workshop;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Listing;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Meter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

  @Option(names = "--header", paramLabel = "NAME", description = "A C02 header to include first.")
  private @Nullable String header;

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
  private boolean profile;

  @Mixin private final ToolOptions tools;

  private @Nullable ToolProfiler profiler;
  Outputs outputs = new Outputs();
  FileProvider files = LocalFiles.FILES;

  SourceCommand(Streams streams) {
    super(streams);
    tools = new ToolOptions(streams.err());
  }

  /** Begins anew, and from now on reads the program and the tools from these files. */
  final void readFrom(Workspace others) {
    files = others;
    tools.readFrom(others);
    outputs = new Outputs();
  }

  final Optional<Target> machine() {
    return Optional.ofNullable(machine);
  }

  final List<Path> searched() {
    return tools.folders();
  }

  /** The file's way to the machine that the user names, or else to {@code implied}, if any. */
  final Route route(Optional<Target> implied) {
    return Route.of(files, file, machine().or(() -> implied));
  }

  final Source source() {
    return Sources.read(files, file);
  }

  final Toolkit toolkit() {
    return tools.toolkit();
  }

  final Optional<Noise> noise() {
    return tools.noise();
  }

  final boolean wantsListing() {
    return listing != null || symbols != null;
  }

  /** Whether the command itself needs the rows and symbols of the program. */
  boolean needsNames() {
    return false;
  }

  /**
   * Translates a source as far as it takes to get something from it. The listing and the symbols
   * join the outputs if they are wanted.
   */
  final <T> T translate(Source source, Route route, Function<Product, T> wanted) {
    checkTranslation(route);
    Workshop workshop = new Workshop(toolkit(), job(route));

    Product product = workshop.translate(source);
    T result = wanted.apply(product);
    if (listing != null) {
      outputs.add(listing, product.listing().getBytes(UTF_8));
    }
    if (symbols != null) {
      outputs.add(symbols, Listing.symbols(product.program()).getBytes(US_ASCII));
    }
    if (profiler != null) {
      profiler.reports().forEach(streams.err()::println);
    }
    spare(source, workshop.included());
    return result;
  }

  /** Refuses the options of translation that do not suit a source. */
  final void checkTranslation(Route route) {
    String withCode = "a source that has machine code";
    allowOnlyIf(route.has(Feature.SYMBOLS), withCode, "--symbols", "--profile-tools");
    allowOnlyIf(route.has(Feature.HEADER), "a C02 source", "--header");
    tools.checkFor(route);
  }

  /** What the options tell a translation. A test is translated by this too. */
  final Job job(Route route) {
    return Job.of(route.target())
        .withHeader(Optional.ofNullable(header))
        .withStrict(strict)
        .withListing(wantsListing() || needsNames())
        .onWarning(warning -> streams.err().println(warning.report()))
        .onCycles(meter());
  }

  private Meter meter() {
    if (!profile) {
      return unmeasured -> {};
    }
    profiler = tools.profiler();
    return profiler;
  }

  /** Keeps the outputs off a source that has been translated, its parts and what it included. */
  private void spare(Source source, Collection<Source> included) {
    outputs.spare(source.file(), "is the source");
    included.forEach(other -> outputs.spare(other.file(), "is an included file"));
    source.lines().stream()
        .map(line -> line.origin().file())
        .distinct()
        .forEach(part -> outputs.spare(Path.of(part), "is a part of the source"));
  }
}
