package hopstrap.toolchain.build;

import hopstrap.machine.Noise;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Source;
import java.util.Optional;

/** Tools whose computers are filled with noise before they start. */
public record DirtyTools(Tools tools, Noise noise) implements Tools {
  /** The tools as they are, unless there is noise. */
  public static Tools of(Tools tools, Optional<Noise> noise) {
    return noise.isPresent() ? new DirtyTools(tools, noise.get()) : tools;
  }

  @Override
  public Source compile(Source source, Job job) {
    return tools.compile(source, dirty(job));
  }

  @Override
  public Program assemble(Source assembly, Job job) {
    return tools.assemble(assembly, dirty(job));
  }

  private Job dirty(Job job) {
    return job.onCycles(job.cycles().dirtying(noise));
  }
}
