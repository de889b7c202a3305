package hopstrap.toolchain.language;

import hopstrap.toolchain.advice.Adviser;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import java.util.Collection;
import java.util.function.BiFunction;

/** The translation of one source: its tools, its job, and the advice on its errors. */
public final class Workshop {
  private final Toolkit toolkit;
  private final Job job;
  private final Adviser adviser = new Adviser();

  public Workshop(Toolkit toolkit, Job job) {
    this.toolkit = toolkit;
    this.job = job.withLibrary(toolkit.library());
  }

  public Product translate(Source source) {
    return source.language().code().translate(source, this);
  }

  <T> T translate(Source source, BiFunction<Source, Job, T> step) {
    return adviser.translate(source, job, step);
  }

  /** The files that have been included so far. */
  public Collection<Source> included() {
    return adviser.included();
  }

  Tools tools() {
    return toolkit.tools();
  }

  Stage system() {
    return toolkit.system();
  }

  Job job() {
    return job;
  }

  Target target() {
    return job.target();
  }
}
