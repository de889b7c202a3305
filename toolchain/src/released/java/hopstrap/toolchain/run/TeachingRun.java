package hopstrap.toolchain.run;

import hopstrap.machine.Stop;
import hopstrap.toolchain.platform.TeachingPlatform;
import hopstrap.toolchain.program.TeachingProgram;
import hopstrap.toolchain.source.Diagnostic;
import java.io.PrintStream;
import java.util.Optional;

/**
 * A run on the teaching simulator.
 *
 * @deprecated use {@link TeachingPlatform#teach}
 */
@Deprecated
@SuppressWarnings("deprecation")
public record TeachingRun(TeachingProgram program, int memorySize, boolean trace, PrintStream err)
    implements Runner {
  @Override
  public Result run(HostConsole host, long maxCycles) {
    Setup setup =
        Setup.of(host)
            .with(Fittings.USUAL.withMemory(memorySize))
            .watchedBy(new User(host, trace, err));
    Run run = TeachingPlatform.teach(program, setup);
    Stop stop = run.finish(maxCycles, host::flush);
    Optional<Diagnostic> error =
        stop instanceof Stop.Fault fault ? run.account().locate(fault) : Optional.empty();
    return new Result(stop, error, run.cycles(), "", () -> {});
  }
}
