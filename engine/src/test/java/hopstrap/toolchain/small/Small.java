package hopstrap.toolchain.small;

import static hopstrap.toolchain.testing.Translators.SEED;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Translators;
import hopstrap.toolchain.testing.Verdicts;

/** Compiles Small with both compilers, which must agree, and runs what they make. */
final class Small {
  static final Job JOB = Job.of(Target.ATARI);

  private Small() {}

  /** The assembly text, or else the error. Warnings, which the seed lacks, are left out. */
  static String outcome(String text) {
    return Verdicts.agreed(Translators.source("t.small", text), JOB);
  }

  static Program build(String text) {
    outcome(text);
    return SEED.build(Translators.source("t.small", text), JOB);
  }

  /** What a program prints. */
  static String run(String text) {
    return Translators.run(build(text), Target.ATARI, "");
  }

  /** What a program prints before it fails. */
  static String failure(String text) {
    return Verdicts.runToFailure(build(text), Target.ATARI);
  }
}
