package hopstrap.toolchain.run;

import hopstrap.machine.Stop;
import hopstrap.toolchain.source.Diagnostic;
import java.util.Optional;

/** A program that is ready to run at the user's console, on whatever kind of machine. */
@FunctionalInterface
public interface Runner {
  /**
   * How a run ended.
   *
   * @param error the fault that stopped it, if that can be placed in the source
   * @param statistics what the machine counts besides cycles, in whole lines
   * @param save writes back to the host what the run has changed
   */
  record Result(
      Stop stop, Optional<Diagnostic> error, long cycles, String statistics, Runnable save) {}

  Result run(HostConsole console, long maxCycles);
}
