package hopstrap.machine;

/** An emulated computer. */
public interface Machine {
  /**
   * Runs until the program ends or fails, or until {@link #cycles} has reached {@code limit}. After
   * {@link Stop.CycleLimit} or {@link Stop.InputEnded}, another call goes on where this one left.
   *
   * <p>No machine holds its caller for a key that the console does not have yet. A 6502 that polls
   * for it uses up its cycles. A wait that Java plays gives them up at once, as a {@code
   * CycleLimit} with cycles to spare.
   */
  Stop run(long limit);

  /** The cycles that have passed since the machine was switched on. */
  long cycles();
}
