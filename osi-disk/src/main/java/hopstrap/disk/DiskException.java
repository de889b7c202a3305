package hopstrap.disk;

/** A disk cannot do what was asked. The message says why, and where, in a user's words. */
public class DiskException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public DiskException(String message) {
    super(message);
  }
}
