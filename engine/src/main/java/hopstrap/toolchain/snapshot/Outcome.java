package hopstrap.toolchain.snapshot;

import java.util.OptionalLong;

/** What came of trying a test, before that is compared with anything. */
public sealed interface Outcome {
  /**
   * The program was tried, and did this.
   *
   * @param size its bytes, if it was built and they were asked for
   * @param cycles those of its run, unless that failed or met the cycle limit
   */
  record Taken(String snapshot, OptionalLong size, OptionalLong cycles) implements Outcome {}

  /** The program is not to be tried, or not on this machine. */
  record Skipped(String why) implements Outcome {}

  /** The test is at fault and not its program, so that there is nothing to approve. */
  record Broken(String why) implements Outcome {}
}
