package hopstrap.toolchain.cli;

import hopstrap.toolchain.explain.Costs;
import hopstrap.toolchain.explain.ExplainPage;
import hopstrap.toolchain.explain.Explanation;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.run.HostConsole;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.User;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hop explain}. */
@Command(
    description = "Writes a page that shows a source, its code and its bytes side by side.",
    footerHeading = "%nExample:%n",
    footer = "  hop explain examples/primes.ghp --run -o primes.html")
final class ExplainCommand extends MachineCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE",
      required = true,
      description = "The HTML file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--run",
      description = "Run the program too, and show the cycles of each line. No disk is changed.")
  private boolean runs;

  ExplainCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean needsNames() {
    return true;
  }

  @Override
  public Integer call() {
    Source source = source();
    Route route = checkedRoute();
    HostFiles.requireWritable(out);
    if (route.isInterpreted()) {
      String machine = route.code().usualMachine() + " machine";
      throw new Misuse(source.language().title() + " is explained on the " + machine);
    }
    Product product = translate(source, route, Product::complete);
    Program program = product.program();
    Ready ready = ready(product);
    Optional<Costs> costs = runs ? Optional.of(measure(ready, route)) : Optional.empty();
    Library library = toolkit().library();
    outputs.add(
        out, ExplainPage.of(new Explanation(source, route.target(), program, costs, library)));
    outputs.write();
    return Hop.DONE;
  }

  private Costs measure(Ready ready, Route route) {
    Drives drives = drives(route);
    try (HostConsole console = HostConsole.open(streams)) {
      Run run = ready.start(setup(new User(console, false, streams.err()), drives));
      return Costs.of(run, route.code().unit(), maxCycles, console::flush);
    }
  }
}
