package hopstrap.stage0.c02;

import hopstrap.stage0.Message;

/** The first error, which ends the translation, and the file that it is in. */
public final class CompileError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient SourceFile file;
  private final transient Message message;

  CompileError(SourceFile file, Message message) {
    super(file.name() + ":" + message.line() + ":" + message.column() + ": " + message.text());
    this.file = file;
    this.message = message;
  }

  public SourceFile file() {
    return file;
  }

  public Message message() {
    return message;
  }
}
