package hopstrap.toolchain.stage;

import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import hopstrap.machine.Stop;
import hopstrap.toolchain.io.Failure;

/** A computer on which a self-hosted tool works, under a meter and within a limit. */
public final class ToolRun {
  /** Several times what the largest job takes. A damaged tool may well run for ever. */
  private static final long MAX_CYCLES = 4_000_000_000L;

  /** The cycles between two reports of progress. */
  private static final long SLICE = 2_000_000;

  private final Machine machine;
  private final Meter meter;

  public ToolRun(Computer computer, Meter meter) {
    this.machine = meter.attach(computer);
    this.meter = meter;
  }

  /** Goes on until the machine stops, or has used up its cycles. */
  public Stop resume() {
    Stop stop;
    do {
      long before = machine.cycles();
      stop = machine.run(before + SLICE);
      meter.accept(machine.cycles() - before);
    } while (stop instanceof Stop.CycleLimit && machine.cycles() < MAX_CYCLES);
    return stop;
  }

  /** The failure of a tool that stopped as it should not have, on the machine of this name. */
  public static Failure failure(String machine, Stop stop) {
    String why = stop instanceof Stop.Fault fault ? fault.message() : "it does not come to an end";
    return Failure.of("hop", "a self-hosted tool failed on the " + machine + ": " + why);
  }
}
