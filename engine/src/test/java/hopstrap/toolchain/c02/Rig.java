package hopstrap.toolchain.c02;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.TestHost;
import hopstrap.toolchain.testing.Translators;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Compiles and runs programs behind {@code rig.h02}, so that no test depends on the library. */
final class Rig {
  private static final Path FOLDER = Checkout.ROOT.resolve("tests/c02");
  static final Job NO_HEADER =
      Job.of(Target.BARE).withLibrary(Library.carried(TestHost.FILES, List.of(FOLDER)));
  static final Job JOB = NO_HEADER.withHeader(Optional.of("rig"));

  /** How the seed refuses a feature of the later language. */
  static final String LATER = "is outside the bootstrap subset";

  private Rig() {}

  static Source source(String text) {
    return Translators.source("t.c02", text);
  }

  /** The assembly text, which must be the same from both compilers, origins included. */
  static Source agreed(Source source) {
    Source object = SEED.compile(source, JOB);
    assertThat(HOSTED.compile(source, JOB).lines()).as(source.text()).isEqualTo(object.lines());
    return object;
  }

  /** The assembly text or the error, without the warnings. */
  static String verdict(Tools tools, Source source, Job job) {
    try {
      return tools.compile(source, job).text();
    } catch (Failure failure) {
      return failure.getMessage();
    }
  }

  /** The verdict, which must be the same from both compilers. */
  static String agreedVerdict(String text, Job job) {
    String verdict = verdict(SEED, source(text), job);
    assertThat(verdict(HOSTED, source(text), job)).as(text).isEqualTo(verdict);
    return verdict;
  }

  /** What the assembled program prints. */
  static String run(Source object) {
    return Translators.run(SEED.assemble(object, JOB), Target.BARE, "").strip();
  }
}
