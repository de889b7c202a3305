package hopstrap.toolchain.run;

import hopstrap.machine.Machine;
import hopstrap.machine.Stop;

/** A machine that is ready to go, with its cycles counted from this moment. */
public final class Run {
  /** The cycles between two pauses. */
  private static final long SLICE = 4_000_000;

  private final Machine machine;
  private final Account account;
  private final long start;

  public Run(Machine machine, Account account) {
    this.machine = machine;
    this.account = account;
    this.start = machine.cycles();
  }

  public Run(Machine machine) {
    this(machine, Account.NONE);
  }

  public Machine machine() {
    return machine;
  }

  public Account account() {
    return account;
  }

  /** The same run, not yet begun, through something that stands for its machine. */
  public Run through(Machine standIn) {
    return new Run(standIn, account);
  }

  public long cycles() {
    return machine.cycles() - start;
  }

  /** Goes on for a moment: for at most so many cycles, and fewer if the machine lacks a key. */
  public Stop resume(long cycles) {
    return account.meaning(machine.run(machine.cycles() + Math.min(SLICE, cycles)));
  }

  /** Runs for at most so many cycles, and calls {@code pause} many times a second meanwhile. */
  public Stop finish(long maxCycles, Runnable pause) {
    Stop stop;
    do {
      stop = resume(maxCycles - cycles());
      pause.run();
    } while (stop instanceof Stop.CycleLimit && cycles() < maxCycles);
    return stop;
  }
}
