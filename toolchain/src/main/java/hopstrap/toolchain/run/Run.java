package hopstrap.toolchain.run;

import hopstrap.machine.Machine;
import hopstrap.machine.Stop;
import java.util.function.UnaryOperator;

/** A machine that is ready to go, with its cycles counted from this moment. */
public final class Run {
  /** The cycles between two pauses. */
  private static final long SLICE = 4_000_000;

  private final Machine machine;
  private final UnaryOperator<Stop> meaning;
  private final long start;

  /** A run in which {@code meaning} may tell a stop more exactly than the machine could. */
  Run(Machine machine, UnaryOperator<Stop> meaning) {
    this.machine = machine;
    this.meaning = meaning;
    this.start = machine.cycles();
  }

  Run(Machine machine) {
    this(machine, UnaryOperator.identity());
  }

  public Machine machine() {
    return machine;
  }

  /** The same run, not yet begun, through something that stands for its machine. */
  public Run through(Machine standIn) {
    return new Run(standIn, meaning);
  }

  public long cycles() {
    return machine.cycles() - start;
  }

  /** Runs for at most so many cycles, and calls {@code pause} many times a second meanwhile. */
  public Stop finish(long maxCycles, Runnable pause) {
    Stop stop;
    do {
      stop = machine.run(machine.cycles() + Math.min(SLICE, maxCycles - cycles()));
      pause.run();
    } while (stop instanceof Stop.CycleLimit && cycles() < maxCycles);
    return meaning.apply(stop);
  }
}
