package hopstrap.machine.atari;

import hopstrap.machine.Stop;

/** Stops the machine in the middle of a call to the OS. The next run takes the call up again. */
final class Interruption extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Stop reason;

  Interruption(Stop reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  Stop reason() {
    return reason;
  }
}
