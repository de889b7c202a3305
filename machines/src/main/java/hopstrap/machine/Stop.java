package hopstrap.machine;

/** Why a machine stopped running. */
public sealed interface Stop {
  /** The program came to its end, or to the address at which it was to stop. */
  record Finished() implements Stop {}

  /** The cycles that it was given are used up, or it can do nothing with them until a key comes. */
  record CycleLimit() implements Stop {}

  /** The program waits for a key, and the keyboard has no more to give. */
  record InputEnded() implements Stop {}

  /** The program cannot go on. The message says why and where. */
  record Fault(String message) implements Stop {}
}
