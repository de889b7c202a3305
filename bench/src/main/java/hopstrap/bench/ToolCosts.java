package hopstrap.bench;

import static hopstrap.toolchain.io.Text.number;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.language.Code;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What each self-hosted translator costs on its own machine, from switching that on until the tool
 * is done. The counts are exact, and the same on every host.
 */
final class ToolCosts {
  private static final long CYCLES_A_MINUTE = 60_000_000;

  /** The input of the one compiler that is not written in its own language. */
  private static final String ECOM_PROGRAM = "examples/factorial.ecom";

  private static final String LINKED = "intcode/micropascal.intcode";

  private ToolCosts() {}

  static Table table(Path root) {
    Table table = new Table("tool", "bytes", "lines", "cycles", "a line", "lines a minute");
    for (Catalog.Entry tool : Catalog.carried().entries()) {
      Language.translatedBy(tool.name())
          .ifPresent(
              language ->
                  add(table, tool, Sources.read(LocalFiles.FILES, input(root, tool, language))));
    }
    return table;
  }

  /** A compiler is given its own source, an assembler its own text, and the linker a compiler. */
  private static Path input(Path root, Catalog.Entry tool, Language language) {
    return switch (language) {
      case ASSEMBLY -> root.resolve(Stage.APPROVED).resolve(tool.path() + language.ending());
      case INTCODE -> root.resolve(Stage.APPROVED).resolve(LINKED);
      case ECOM -> root.resolve(ECOM_PROGRAM);
      default -> root.resolve(Catalog.SOURCES).resolve(tool.source());
    };
  }

  private static void add(Table table, Catalog.Entry tool, Source input) {
    Stage stage = Stage.carried();
    Tools tools = new Hosted(stage);
    AtomicLong spent = new AtomicLong();
    Job job = Job.of(tool.machine()).onCycles(spent::addAndGet);
    if (input.language().definition() instanceof Code) {
      tools.assemble(input, job);
    } else {
      tools.compile(input, job);
    }
    long cycles = spent.get();
    int lines = input.lines().size();
    boolean interpreted = tool.machine() == Target.INTCODE;
    table.add(
        tool.path(),
        number(stage.program(tool.machine(), tool.name()).image().bytes().length),
        number(lines),
        number(cycles) + (interpreted ? " instructions" : ""),
        number(cycles / lines),
        interpreted ? "" : number(lines * CYCLES_A_MINUTE / cycles));
  }
}
