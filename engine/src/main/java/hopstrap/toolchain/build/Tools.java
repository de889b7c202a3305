package hopstrap.toolchain.build;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Source;

/** A set of translators. The first error in a source is thrown as a failure that points at it. */
public interface Tools {
  /**
   * Translates a source to assembly language or intcode. One that has no compiler stays as it is.
   */
  Source compile(Source source, Job job);

  Program assemble(Source assembly, Job job);

  default Program build(Source source, Job job) {
    return assemble(compile(source, job), job);
  }
}
