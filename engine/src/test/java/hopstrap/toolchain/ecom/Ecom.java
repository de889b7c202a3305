package hopstrap.toolchain.ecom;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Translators;
import hopstrap.toolchain.testing.Verdicts;

/** Compiles Ecom with the approved compiler, on the emulated Atari, and runs what that makes. */
final class Ecom {
  static final Job JOB = Job.of(Target.ATARI);

  private Ecom() {}

  static Source source(String text) {
    return Translators.source("t.ecom", text);
  }

  static Source compile(String text) {
    return HOSTED.compile(source(text), JOB);
  }

  static Program build(String text) {
    return SEED.assemble(compile(text), JOB);
  }

  /** The assembly text, or else the error. */
  static String outcome(String text) {
    return Translators.outcome(HOSTED, source(text), JOB);
  }

  /** What a program prints. */
  static String run(String text) {
    return run(text, "");
  }

  /** What a program prints before it fails. */
  static String failure(String text) {
    return Verdicts.runToFailure(build(text), Target.ATARI);
  }

  static String run(String text, String keys) {
    return Translators.run(build(text), Target.ATARI, keys);
  }
}
