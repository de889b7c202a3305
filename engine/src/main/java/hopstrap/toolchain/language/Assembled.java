package hopstrap.toolchain.language;

import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import org.jspecify.annotations.Nullable;

/** A product that is compiled to a text, and assembled from that. */
abstract class Assembled implements Product {
  final Workshop workshop;
  final Source object;

  /** Whether the source needed no compiler, so that nothing has looked at it yet. */
  private final boolean unchecked;

  private final Definition written;
  private @Nullable Program program;

  Assembled(Source source, Workshop workshop) {
    this.workshop = workshop;
    this.object = workshop.translate(source, workshop.tools()::compile);
    this.unchecked = object.language() == source.language();
    this.written = source.language().definition();
  }

  @Override
  public final Product complete() {
    program();
    return this;
  }

  @Override
  public final String text() {
    if (unchecked) {
      complete();
    }
    return object.text();
  }

  @Override
  public final String ownText() {
    if (unchecked) {
      complete();
    }
    return Text.join(
        written.ownLines(object.lines()).stream()
            .filter(line -> !Library.isCarried(line.origin().file()))
            .map(Line::text)
            .toList());
  }

  @Override
  public final Program program() {
    if (program == null) {
      program = workshop.translate(object, workshop.tools()::assemble);
      written.checkMemory(object, program, workshop.job());
    }
    return program;
  }
}
