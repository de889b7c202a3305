package hopstrap.toolchain.language;

import hopstrap.stage0.Message;
import hopstrap.stage0.SourceError;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Source;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Runs the seed's compilers that read one file. They are apart from their languages so that the
 * self-hosted tools can work in a Java that has no class of the seed.
 */
final class SeedCompilers {
  private SeedCompilers() {}

  static Source grasshopper(Source source, Job job) {
    Consumer<Message> warnings =
        warning ->
            job.warnings()
                .accept(
                    at(source, warning).diagnostic(Diagnostic.Severity.WARNING, warning.text()));
    return assembly(source, lines -> hopstrap.stage0.grasshopper.Compiler.compile(lines, warnings));
  }

  static Source small(Source source) {
    return assembly(source, hopstrap.stage0.small.Compiler::compile);
  }

  static Source microPascal(Source source) {
    return Intcode.object(
        source, located(source, () -> hopstrap.stage0.micropascal.Compiler.compile(source.text())));
  }

  /** The place of a seed's message. */
  static Position at(Source source, Message message) {
    return new Position(source, message.line(), message.column());
  }

  /** Runs a compiler whose lines carry the numbers of the source lines that they came from. */
  private static Source assembly(
      Source source, UnaryOperator<List<hopstrap.stage0.Line>> compiler) {
    List<Line> lines =
        located(source, () -> compiler.apply(hopstrap.stage0.Line.split(source.text()))).stream()
            .map(line -> new Position(source, line.number()).became(line.text()))
            .toList();
    return new Source(source.file(), Language.ASSEMBLY, lines);
  }

  /** Runs a translation, and points its error at the user's own file. */
  private static <T> T located(Source source, Supplier<T> translation) {
    try {
      return translation.get();
    } catch (SourceError error) {
      throw at(source, error.message()).error(error.message().text());
    }
  }
}
