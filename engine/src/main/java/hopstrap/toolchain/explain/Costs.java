package hopstrap.toolchain.explain;

import hopstrap.machine.Computer;
import hopstrap.machine.Stop;
import hopstrap.toolchain.inspect.CycleCounts;
import hopstrap.toolchain.inspect.Stepper;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.run.Run;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * What a run spent.
 *
 * @param unit what is counted, in the plural
 * @param total all of it, the system's routines included
 * @param in what the instructions in a piece of the program took
 * @param ending a sentence on how the run ended
 */
public record Costs(String unit, long total, ToLongFunction<Segment> in, String ending) {
  /** Runs a program to its end or its limit, and calls {@code pause} many times a second. */
  public static Costs of(Run run, String unit, long maxCycles, Runnable pause) {
    if (run.machine() instanceof Computer computer) {
      CycleCounts counts = new CycleCounts();
      Stop stop = run.through(new Stepper(computer, counts)).finish(maxCycles, pause);
      return new Costs(unit, counts.total(), counts::in, ending(stop));
    }
    Stop stop = run.finish(maxCycles, pause);
    ToLongFunction<Segment> visits =
        code -> IntStream.range(code.address(), code.end()).mapToLong(run.account()::visits).sum();
    return new Costs(unit, run.cycles(), visits, ending(stop));
  }

  /** A run that is cut short still has a profile, so this is no failure. */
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
