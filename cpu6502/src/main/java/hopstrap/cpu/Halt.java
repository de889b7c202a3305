package hopstrap.cpu;

/** Why {@link Cpu#run} returned. The processor can be run again after any of these. */
public enum Halt {
  /** The cycle count has reached the limit. */
  CYCLE_LIMIT,
  /** The program counter has arrived at an address given to {@link Cpu#stopAt}. */
  ADDRESS,
  /** A device called {@link Cpu#requestStop}. The instruction that reached it is complete. */
  REQUEST,
  /** The program counter is at a JAM, and stays there until it is set to something else. */
  JAM,
  /** The program counter is at a BRK that has no handler: see {@link Cpu#requireBrkHandler}. */
  UNHANDLED_BRK
}
