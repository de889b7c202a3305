package hopstrap.toolchain.language;

import hopstrap.stage0.Message;
import hopstrap.stage0.SourceError;
import hopstrap.stage0.assembler.Assembler;
import hopstrap.stage0.assembler.Assembly;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.List;

/** Runs the seed's assembler, which knows each line of each file by its place in one list. */
final class SeedAssembler {
  private final List<Position> places = new ArrayList<>();

  private SeedAssembler() {}

  static Program assemble(Source source, Job job) {
    return new SeedAssembler().program(source, job);
  }

  private Program program(Source source, Job job) {
    Assembly assembly;
    try {
      assembly =
          Assembler.assemble(
              open(source),
              job.strict(),
              (name, from) ->
                  AssemblyFiles.find(places.get(from.number()).source(), name, job).map(this::open),
              warning -> job.warnings().accept(diagnostic(Severity.WARNING, warning)));
    } catch (SourceError error) {
      throw diagnostic(Severity.ERROR, error.message()).failure();
    }
    return AssemblyFiles.program(
        source,
        assembly.segments().stream().map(run -> new Segment(run.address(), run.bytes())).toList(),
        assembly.symbols(),
        assembly.rows().stream().map(this::row).toList());
  }

  private Diagnostic diagnostic(Severity severity, Message message) {
    Position line = places.get(message.line());
    return line.source().diagnostic(severity, line.line(), message.column(), message.text());
  }

  private List<hopstrap.stage0.Line> open(Source source) {
    List<hopstrap.stage0.Line> lines = new ArrayList<>();
    for (String text : source.texts()) {
      lines.add(new hopstrap.stage0.Line(places.size(), text));
      places.add(new Position(source, lines.size()));
    }
    return lines;
  }

  private Program.Row row(Assembly.Row row) {
    Position place = places.get(row.line().number());
    return new Program.Row(
        place.source().line(place.line()), new Segment(row.address(), row.bytes()));
  }
}
