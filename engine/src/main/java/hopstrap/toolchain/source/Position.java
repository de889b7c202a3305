package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Failure;

/**
 * A place as a tool counts it, from 1, in the text that it was given. Whatever a tool or a seed
 * says of a source comes back through here, and so reaches the line that the user wrote.
 */
public record Position(Source source, int line, int column) {
  /** The start of a line. */
  public Position(Source source, int line) {
    this(source, line, 1);
  }

  public Origin origin() {
    return source.line(line).origin();
  }

  /** A line of a tool's output that was made from this place. */
  public Line became(String text) {
    return new Line(text, origin());
  }

  public Diagnostic diagnostic(Diagnostic.Severity severity, String text) {
    return new Diagnostic(severity, origin(), source.line(line).originColumn(column), text);
  }

  public Failure error(String text) {
    return diagnostic(Diagnostic.Severity.ERROR, text).failure();
  }
}
