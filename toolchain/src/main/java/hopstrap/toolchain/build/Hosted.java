package hopstrap.toolchain.build;

import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;

/** The self-hosted translators of one stage, each run on its emulated machine. */
public record Hosted(Stage stage) implements Tools {
  @Override
  public Source compile(Source source, Job job) {
    return switch (source.language()) {
      case ASSEMBLY, INTCODE -> source;
      case GRASSHOPPER -> HostedGrasshopper.compile(new OsiSystem(stage), source, job);
      case MICRO_PASCAL -> HostedMicroPascal.compile(stage, source, job);
      case C02 -> HostedC02.compile(new OsiSystem(stage), source, job);
      case SMALL -> AtariCompiler.SMALL.compile(stage, source, job);
    };
  }

  @Override
  public Program assemble(Source assembly, Job job) {
    if (assembly.language() == Language.INTCODE) {
      return Intcode.load(assembly);
    }
    return HostedAssembler.assemble(new OsiSystem(stage), assembly, job);
  }
}
