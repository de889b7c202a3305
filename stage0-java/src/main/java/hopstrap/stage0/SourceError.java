package hopstrap.stage0;

/** The first error in a source, which ends its translation. */
public final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message message;

  public SourceError(Message message) {
    super(message.line() + ":" + message.column() + ": " + message.text());
    this.message = message;
  }

  public Message message() {
    return message;
  }
}
