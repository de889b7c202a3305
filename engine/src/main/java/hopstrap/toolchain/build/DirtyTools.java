package hopstrap.toolchain.build;

import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import hopstrap.machine.Noise;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Meter;
import java.util.Optional;
import java.util.function.IntToLongFunction;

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

  /** A job's meter meets each computer before that has run. */
  private Job dirty(Job job) {
    Meter meter = job.cycles();
    return job.onCycles(
        new Meter() {
          @Override
          public Machine attach(Computer computer) {
            computer.dirty(noise);
            return meter.attach(computer);
          }

          @Override
          public void visited(IntToLongFunction visits) {
            meter.visited(visits);
          }

          @Override
          public void accept(long cycles) {
            meter.accept(cycles);
          }
        });
  }
}
