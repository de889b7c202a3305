package hopstrap.toolchain.cli;

import hopstrap.machine.Computer;
import hopstrap.toolchain.inspect.Observer;
import hopstrap.toolchain.inspect.Profile;
import hopstrap.toolchain.inspect.Residents;
import hopstrap.toolchain.inspect.Stepper;
import hopstrap.toolchain.inspect.Trace;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The options of {@code hop run} that look at every instruction. */
final class Observation {
  @Option(
      names = "--trace",
      description = "Print each instruction, and the registers after it, on standard error.")
  private boolean trace;

  @Option(names = "--profile", description = "Print the cycles by routine on standard error.")
  private boolean profile;

  private Supplier<String> report = () -> "";

  boolean isWanted() {
    return trace || profile;
  }

  boolean traces() {
    return trace;
  }

  /** The run, under observation if that is wanted. A disk that boots has no program. */
  Run of(Run run, Optional<Program> program, Setup setup) {
    if (!isWanted() || !(run.machine() instanceof Computer computer)) {
      return run;
    }
    Residents residents = new Residents(computer, program, setup.system());
    List<Observer> observers = new ArrayList<>();
    if (trace) {
      observers.add(new Trace(computer, residents, setup.onlooker()::remark));
    }
    if (profile) {
      Profile counted = new Profile(computer);
      observers.add(counted);
      report = () -> counted.report(residents.names());
    }
    return run.through(
        new Stepper(computer, observers.stream().reduce(Observer::andThen).orElseThrow()));
  }

  /** The profile, if one was wanted, once the run is over. */
  String report() {
    return report.get();
  }
}
