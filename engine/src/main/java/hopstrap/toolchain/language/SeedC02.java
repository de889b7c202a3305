package hopstrap.toolchain.language;

import hopstrap.stage0.c02.CompileError;
import hopstrap.stage0.c02.Compiler;
import hopstrap.stage0.c02.OutputLine;
import hopstrap.stage0.c02.SourceFile;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.List;

/** Runs the seed's C02 compiler, which knows each file by its place in a list. */
final class SeedC02 {
  private final List<Source> opened = new ArrayList<>();

  private SeedC02() {}

  static Source compile(Source source, Job job) {
    return new Source(
        source.file(), Language.ASSEMBLY, new SeedC02().compile(new C02Files(source, job)));
  }

  private List<Line> compile(C02Files files) {
    try {
      return Compiler.compile(
              open(files.first()),
              (from, name, library) -> files.find(source(from), name, library).map(this::open))
          .stream()
          .map(this::line)
          .toList();
    } catch (CompileError error) {
      throw SeedCompilers.at(source(error.file()), error.message()).error(error.message().text());
    }
  }

  private SourceFile open(Source source) {
    opened.add(source);
    return new SourceFile(String.valueOf(opened.size() - 1), source.texts());
  }

  private Source source(SourceFile file) {
    return opened.get(Integer.parseInt(file.name()));
  }

  private Line line(OutputLine line) {
    return new Position(source(line.file()), line.line()).became(line.text());
  }
}
