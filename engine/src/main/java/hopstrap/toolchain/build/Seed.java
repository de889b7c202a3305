package hopstrap.toolchain.build;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Source;

/** Stage 0: the translators that are written in Java. */
public final class Seed implements Tools {
  @Override
  public Source compile(Source source, Job job) {
    return source.language().definition().compileWithSeed(source, job);
  }

  @Override
  public Program assemble(Source source, Job job) {
    return source.language().code().assembleWithSeed(source, job);
  }
}
