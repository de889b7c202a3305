package hopstrap.toolchain.build;

import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import java.util.function.Predicate;

/**
 * The self-hosted translators of one stage, each run on its emulated machine.
 *
 * @param onAtari for which targets the C02 compiler and the assembler run on the Atari, not the OSI
 */
public record Hosted(Stage stage, Predicate<Target> onAtari) implements Tools {
  /** Tools that build the Atari's programs on the Atari. */
  public Hosted(Stage stage) {
    this(stage, Target.ATARI::equals);
  }

  @Override
  public Source compile(Source source, Job job) {
    return switch (source.language()) {
      case ASSEMBLY, INTCODE, TEACHING -> source;
      case GRASSHOPPER -> HostedGrasshopper.compile(new OsiSystem(stage), source, job);
      case MICRO_PASCAL -> HostedMicroPascal.compile(stage, source, job);
      case C02 ->
          onAtari.test(job.target())
              ? HostedOnAtari.compile(stage, source, job)
              : HostedC02.compile(new OsiSystem(stage), source, job);
      case SMALL -> AtariCompiler.SMALL.compile(stage, source, job);
      case ECOM -> AtariCompiler.ECOM.compile(stage, source, job);
    };
  }

  @Override
  public Program assemble(Source assembly, Job job) {
    if (assembly.language() == Language.INTCODE) {
      return Intcode.load(assembly);
    }
    return onAtari.test(job.target())
        ? HostedOnAtari.assemble(stage, assembly, job)
        : HostedAssembler.assemble(new OsiSystem(stage), assembly, job);
  }
}
