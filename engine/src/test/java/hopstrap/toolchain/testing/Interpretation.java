package hopstrap.toolchain.testing;

import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Fittings;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Source;
import java.util.Optional;

/** A run of intcode, for either of the machines that can carry it out. */
public record Interpretation(
    Source object, Optional<Source> cards, boolean printer, int codeSize, int stackSize) {
  public record Outcome(Stop stop, Optional<Summary> summary, String printed) {}

  /** A run at the console alone, on a machine of full size. */
  public static Interpretation of(Source object) {
    int all = IntcodeMachine.CAPACITY;
    return new Interpretation(object, Optional.empty(), false, all, all);
  }

  public Outcome on(Target target, Console console, long maxCycles) {
    Setup setup =
        Setup.of(console)
            .with(Fittings.forIntcode(cards, printer, codeSize, stackSize))
            .with(Translators.NOISE);
    Run run = target.platform().interpret(object, setup);
    Stop stop = run.finish(maxCycles, () -> {});
    return new Outcome(stop, run.account().summary(), run.account().printed());
  }
}
