package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Failure;
import java.util.List;
import java.util.stream.Collectors;

/** The failure of a translation, at one place in a source or at several. */
public final class Rejection extends Failure {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public Rejection(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::report).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
