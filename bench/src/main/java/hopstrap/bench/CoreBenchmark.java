package hopstrap.bench;

import hopstrap.machine.Computer;
import hopstrap.machine.Stop;
import hopstrap.toolchain.io.Failure;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The processor alone, once HotSpot has compiled it. An operation is a cycle, so the score is in
 * MHz.
 */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class CoreBenchmark {
  private static final int SLICE = 1_000_000;

  @Param public Workload workload;
  private Computer machine;

  @Setup
  public void load() {
    machine = workload.machine(Path.of(""));
  }

  @Benchmark
  @OperationsPerInvocation(SLICE)
  public void cycles() {
    Stop stop = machine.run(machine.cycles() + SLICE);
    if (stop instanceof Stop.Fault fault) {
      throw new IllegalStateException(fault.message());
    } else if (stop instanceof Stop.Finished) {
      machine.start(Workload.START);
    }
  }

  static Table table() {
    Options options =
        new OptionsBuilder()
            .include(CoreBenchmark.class.getName())
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    Table table = new Table("program", "emulated MHz", "error");
    try {
      for (RunResult run : new Runner(options).run()) {
        Result<?> speed = run.getPrimaryResult();
        table.add(
            run.getParams().getParam("workload").toLowerCase(Locale.ROOT),
            Table.decimal(0, speed.getScore()),
            Table.decimal(0, speed.getScoreError()));
      }
    } catch (RunnerException e) {
      throw Failure.of("bench", "JMH failed: " + e.getMessage());
    }
    return table;
  }
}
