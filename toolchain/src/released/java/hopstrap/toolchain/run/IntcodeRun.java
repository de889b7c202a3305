package hopstrap.toolchain.run;

import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import java.util.Optional;

/**
 * A run of intcode, on the machine in Java or on the OSI.
 *
 * @deprecated use {@link Platform#interpret} and {@link Fittings}
 */
@Deprecated
public record IntcodeRun(
    Source object, Optional<Source> cards, boolean printer, int codeSize, int stackSize) {
  /** How a run ended. */
  public record Outcome(Stop stop, long cycles, Optional<Summary> summary, String printed) {}

  public static IntcodeRun of(Source object) {
    int all = IntcodeMachine.CAPACITY;
    return new IntcodeRun(object, Optional.empty(), false, all, all);
  }

  public Outcome on(Target target, Console console, long maxCycles, Runnable pause) {
    Setup setup = Setup.of(console).with(Fittings.forIntcode(cards, printer, codeSize, stackSize));
    Run run = (target == Target.OSI ? target : Target.INTCODE).platform().interpret(object, setup);
    Stop stop = run.finish(maxCycles, pause);
    return new Outcome(stop, run.cycles(), run.account().summary(), run.account().printed());
  }

  public Optional<Diagnostic> locate(Stop.Fault fault) {
    return Intcode.locate(object, fault.message());
  }
}
