package hopstrap.machine;

/** An emulated computer. */
public interface Machine {
  /**
   * Runs until the program ends or fails, or until {@link #cycles} has reached {@code limit}. After
   * {@link Stop.CycleLimit} or {@link Stop.InputEnded}, another call goes on where this one left.
   */
  Stop run(long limit);

  /** The cycles that have passed since the machine was switched on. */
  long cycles();
}
