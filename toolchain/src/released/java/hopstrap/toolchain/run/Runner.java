package hopstrap.toolchain.run;

import hopstrap.machine.Stop;
import hopstrap.toolchain.source.Diagnostic;
import java.util.Optional;

/**
 * A program that is ready to run at the user's console.
 *
 * @deprecated use {@link Ready}
 */
@Deprecated
@FunctionalInterface
public interface Runner {
  /** How a run ended. */
  record Result(
      Stop stop, Optional<Diagnostic> error, long cycles, String statistics, Runnable save) {}

  Result run(HostConsole console, long maxCycles);
}
