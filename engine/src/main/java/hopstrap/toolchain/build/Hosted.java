package hopstrap.toolchain.build;

import hopstrap.toolchain.platform.ToolMachines;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.stage.Workbench;
import java.util.function.Predicate;

/**
 * The self-hosted translators of one stage, each run on its emulated machine.
 *
 * @param onAtari for which targets the C02 compiler and the assembler run on the Atari, not the OSI
 */
public record Hosted(Stage stage, Predicate<Target> onAtari) implements Tools {
  /** Tools that run where each platform has them run. */
  public Hosted(Stage stage) {
    this(stage, ToolMachines::isAtari);
  }

  @Override
  public Source compile(Source source, Job job) {
    return source.language().definition().compile(this, source, job);
  }

  @Override
  public Program assemble(Source assembly, Job job) {
    return assembly.language().code().assemble(this, assembly, job);
  }

  /** Starts a tool that more than one machine has, on the one that works for the job's target. */
  public Workbench workbench(String tool, Job job) {
    Target machine = ToolMachines.choose(onAtari.test(job.target()));
    return machine.platform().workbench(stage, tool, job.cycles());
  }
}
