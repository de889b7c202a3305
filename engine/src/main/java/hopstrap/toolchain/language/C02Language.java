package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Hint;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.SourceCarrier;
import hopstrap.toolchain.stage.ToolReport;
import hopstrap.toolchain.stage.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Kaylor's language. Its compiler runs on the OSI and on the Atari. */
public final class C02Language implements Definition {
  private static final String TOOL = "c02";
  private static final String NO_ORIGIN = "there is no origin yet";

  @Override
  public String ending() {
    return ".c02";
  }

  @Override
  public String title() {
    return "C02";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.HEADER);
  }

  @Override
  public Optional<String> tool() {
    return Optional.of(TOOL);
  }

  @Override
  public Source compile(Hosted tools, Source source, Job job) {
    Workbench bench = tools.workbench(TOOL, job);
    SourceCarrier sources = bench.sources();
    C02Files files = new C02Files(source, job);

    String keys = sources.carry(files.first()) + "\n" + bench.textName() + "\n";
    String screen = sources.attend(keys, files::find);
    ToolReport.requireRoom(screen, source, bench.medium());
    ToolReport.check(screen, sources::named, job.warnings());

    List<Line> lines = C02Marks.trace(bench.text(), sources.carried());
    return new Source(source.file(), Language.ASSEMBLY, lines);
  }

  @Override
  public Source compileWithSeed(Source source, Job job) {
    return SeedC02.compile(source, job);
  }

  @Override
  public void checkMemory(Source object, Program program, Job job) {
    C02Memory.check(object, program, job);
  }

  @Override
  public List<Line> ownLines(List<Line> object) {
    return C02Files.afterHeader(object);
  }

  @Override
  public List<Hint> hints() {
    return C02Hints.ALL;
  }

  /** The assembler asks for a directive that a C02 program does not have. */
  @Override
  public Diagnostic reword(Diagnostic error) {
    if (!error.text().startsWith(NO_ORIGIN)) {
      return error;
    }
    String text = NO_ORIGIN + ": begin with #include <system.h02>, or with #pragma origin";
    return new Diagnostic(error.severity(), error.origin(), error.column(), text);
  }
}
