package hopstrap.engine;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.FilesInMemory;
import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.language.Workshop;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A source, and the choices for building it. Each choice returns this object.
 *
 * <pre>{@code
 * Build build = Hopstrap.source("hello.c02", text).build();
 * String output = build.run("").output();
 * }</pre>
 */
public final class Hopstrap {
  private final FileProvider files;
  private final Path file;
  private final List<Path> folders = new ArrayList<>();
  private Optional<Target> machine = Optional.empty();
  private Optional<String> header = Optional.empty();
  private boolean strict;
  private boolean seed;

  private Hopstrap(FileProvider files, Path file) {
    this.files = files;
    this.file = file;
  }

  /** A source in a string. The ending of its name tells the language. */
  public static Hopstrap source(String name, String text) {
    return file(new FilesInMemory().with(name, text), name);
  }

  /** A source or a list of parts, among files that it may include. */
  public static Hopstrap file(FileProvider files, String name) {
    return new Hopstrap(files, Path.of(name));
  }

  /** Builds for this machine, and not for the language's usual one. */
  public Hopstrap on(Target target) {
    machine = Optional.of(target);
    return this;
  }

  /** Looks in this folder of the provider for included files, before the library. */
  public Hopstrap searching(String folder) {
    folders.add(Path.of(folder));
    return this;
  }

  /** Includes a C02 header before the first line. */
  public Hopstrap header(String name) {
    header = Optional.of(name);
    return this;
  }

  /** Makes a branch out of range an error, and holds a lesson to the rules of 1983. */
  public Hopstrap strict() {
    strict = true;
    return this;
  }

  /** Translates with the Java seed, and not with the self-hosted tools. */
  public Hopstrap withSeed() {
    seed = true;
    return this;
  }

  /** Translates the source. What is wrong with it is in the result, and is not thrown. */
  public Build build() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    try {
      Product product = translate(diagnostics::add).complete();
      return new Build(Optional.of(product), diagnostics);
    } catch (Rejection rejection) {
      diagnostics.addAll(rejection.diagnostics());
    } catch (Failure failure) {
      String text = String.valueOf(failure.getMessage()).replaceFirst("^.*?: error: ", "");
      diagnostics.add(Diagnostic.error(new Origin(file.toString(), 1, ""), text));
    }
    return new Build(Optional.empty(), diagnostics);
  }

  private Product translate(Consumer<Diagnostic> warnings) {
    Source source = Sources.read(files, file);
    Toolkit approved = Toolkit.approved(files, folders);
    Job job =
        Job.of(Route.of(files, file, machine).target())
            .withHeader(header)
            .withStrict(strict)
            .withListing(true)
            .onWarning(warnings);
    return new Workshop(seed ? approved.translatingWith(new Seed()) : approved, job)
        .translate(source);
  }
}
