package hopstrap.toolchain.build;

import hopstrap.stage0.Message;
import hopstrap.stage0.SourceError;
import hopstrap.stage0.grasshopper.Compiler;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Stage 0: the translators that are written in Java. */
public final class Seed implements Tools {
  @Override
  public Source compile(Source source, Job job) {
    return switch (source.language()) {
      case ASSEMBLY, INTCODE, TEACHING -> source;
      case GRASSHOPPER -> grasshopper(source, job);
      case MICRO_PASCAL -> microPascal(source);
      case C02 -> SeedC02.compile(source, job);
      case SMALL -> translated(source, hopstrap.stage0.small.Compiler::compile);
      case ECOM -> AtariCompiler.ECOM.compile(AtariCompiler.ECOM.builtBy(this), source, job);
    };
  }

  @Override
  public Program assemble(Source source, Job job) {
    if (source.language() == Language.INTCODE) {
      return Intcode.load(source);
    }
    return SeedAssembler.assemble(source, job);
  }

  private static Source grasshopper(Source source, Job job) {
    return translated(
        source,
        lines ->
            Compiler.compile(
                lines,
                warning -> job.warnings().accept(diagnostic(source, Severity.WARNING, warning))));
  }

  /** Runs a compiler whose lines carry the numbers of the source lines that they came from. */
  private static Source translated(
      Source source, UnaryOperator<List<hopstrap.stage0.Line>> compiler) {
    List<hopstrap.stage0.Line> object = located(source, () -> compiler.apply(lines(source)));
    List<Line> lines =
        object.stream().map(l -> new Line(l.text(), source.line(l.number()).origin())).toList();
    return new Source(source.file(), Language.ASSEMBLY, lines);
  }

  private static Source microPascal(Source source) {
    return Intcode.object(
        source, located(source, () -> hopstrap.stage0.micropascal.Compiler.compile(source.text())));
  }

  private static List<hopstrap.stage0.Line> lines(Source source) {
    return hopstrap.stage0.Line.split(source.text());
  }

  /** Runs a translation, and points its error at the user's own file. */
  private static <T> T located(Source source, Supplier<T> translation) {
    try {
      return translation.get();
    } catch (SourceError error) {
      throw diagnostic(source, Severity.ERROR, error.message()).failure();
    }
  }

  private static Diagnostic diagnostic(Source source, Severity severity, Message message) {
    return source.diagnostic(severity, message.line(), message.column(), message.text());
  }
}
