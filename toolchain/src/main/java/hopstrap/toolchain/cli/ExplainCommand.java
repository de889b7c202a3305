package hopstrap.toolchain.cli;

import hopstrap.machine.Computer;
import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.toolchain.explain.Costs;
import hopstrap.toolchain.explain.ExplainPage;
import hopstrap.toolchain.explain.Explanation;
import hopstrap.toolchain.inspect.CycleCounts;
import hopstrap.toolchain.inspect.Stepper;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.run.HostConsole;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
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
    Source source = Sources.read(file);
    checkOptions();
    HostFiles.requireWritable(out);
    if (isInterpreted() && target() != Target.INTCODE) {
      throw misuse("Micro-Pascal is explained on the intcode machine");
    }
    Program program = isInterpreted() ? assemble(compile(source)) : program().orElseThrow();
    Optional<Costs> costs = runs ? Optional.of(measure(program, drives())) : Optional.empty();
    outputs.add(out, ExplainPage.of(new Explanation(source, target(), program, costs)));
    outputs.write();
    return Hop.DONE;
  }

  private Costs measure(Program program, Drives drives) {
    try (HostConsole console = HostConsole.open(streams)) {
      Run run = launch(Optional.of(program), drives, console);
      if (run.machine() instanceof IntcodeMachine machine) {
        Stop stop = run.finish(maxCycles, console::flush);
        return new Costs("instructions", run.cycles(), code -> visits(machine, code), ending(stop));
      }
      CycleCounts counts = new CycleCounts();
      Stepper counted = new Stepper((Computer) run.machine(), counts);
      Stop stop = run.through(counted).finish(maxCycles, console::flush);
      return new Costs("cycles", counts.total(), counts::in, ending(stop));
    }
  }

  private static long visits(IntcodeMachine machine, Segment code) {
    return IntStream.range(code.address(), code.end()).mapToLong(machine::visits).sum();
  }

  /** A run that is cut short still has a profile, so this is no failure of the command. */
  private static String ending(Stop stop) {
    if (stop instanceof Stop.Fault fault) {
      return "It failed: " + fault.message() + ".";
    }
    if (stop instanceof Stop.InputEnded) {
      return "It was stopped when its input ended.";
    }
    return stop instanceof Stop.CycleLimit ? "It was stopped at the limit." : "";
  }
}
