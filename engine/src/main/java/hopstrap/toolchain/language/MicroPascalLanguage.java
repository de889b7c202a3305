package hopstrap.toolchain.language;

import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Units;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Hint;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.ToolReport;
import hopstrap.toolchain.stage.ToolRun;
import java.util.List;
import java.util.Optional;

/** Bandy's Pascal of 1977. Its compiler runs on the intcode machine. */
public final class MicroPascalLanguage implements Definition {
  private static final String TOOL = "micropascal";

  /** Many times what the largest job takes. A damaged compiler may well run for ever. */
  private static final long MAX_INSTRUCTIONS = 1_000_000_000;

  @Override
  public String ending() {
    return ".mpas";
  }

  @Override
  public String title() {
    return "Micro-Pascal";
  }

  @Override
  public List<Hint> hints() {
    return MicroPascalHints.ALL;
  }

  @Override
  public Code code() {
    return Language.INTCODE.code();
  }

  @Override
  public Optional<String> tool() {
    return Optional.of(TOOL);
  }

  /** The source is the compiler's cards, and the object is what it prints. */
  @Override
  public Source compile(Hosted tools, Source source, Job job) {
    byte[] compiler = tools.stage().program(Target.INTCODE, TOOL).image().bytes();
    Dialogue console = new Dialogue();
    Dialogue printer = new Dialogue();
    Units units = new Units(console, Optional.of(source.text()), Optional.of(printer::write));
    IntcodeMachine machine = new IntcodeMachine(compiler, IntcodeMachine.CAPACITY, units);

    Stop stop = machine.run(MAX_INSTRUCTIONS);
    job.cycles().accept(machine.cycles());
    job.cycles().visited(machine::visits);
    if (!(stop instanceof Stop.Finished)) {
      throw ToolRun.failure("intcode machine", stop);
    }
    ToolReport.check(console.screen(), name -> source, job.warnings());
    return Intcode.object(source, Text.split(printer.screen()));
  }

  @Override
  public Source compileWithSeed(Source source, Job job) {
    return SeedCompilers.microPascal(source);
  }
}
