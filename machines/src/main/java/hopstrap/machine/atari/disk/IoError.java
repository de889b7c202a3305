package hopstrap.machine.atari.disk;

import hopstrap.disk.DiskException;

/** A refusal, with its number for a program on the Atari and its words for a person. */
public final class IoError extends DiskException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  public IoError(Status status, String message) {
    super(message);
    this.status = status;
  }

  /** A refusal that only a program will see. */
  public IoError(Status status) {
    this(status, "error " + status.code());
  }

  public Status status() {
    return status;
  }
}
