package hopstrap.toolchain.testing;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static hopstrap.toolchain.testing.Translators.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Stop;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Source;

/** Compilations that may warn, and runs that fail. */
public final class Verdicts {
  private static final long MAX_CYCLES = 1_000_000_000;

  private Verdicts() {}

  /** The text or the error, on which both compilers must agree, without the warnings. */
  public static String agreed(Source source, Job job) {
    String fromSeed = outcome(SEED, source, job);
    assertThat(withoutWarnings(outcome(HOSTED, source, job)))
        .as("the self-hosted compiler, against the seed, on%n%s", source.text())
        .isEqualTo(fromSeed);
    return fromSeed;
  }

  /** What is left of an outcome: its text or its error. */
  public static String withoutWarnings(String outcome) {
    return outcome.replaceAll("(?m)^\\S+ warning: .*\n.*\n.*\n", "");
  }

  /** Runs a program, which must fail, and returns what it printed. */
  public static String runToFailure(Program program, Target target) {
    Dialogue console = new Dialogue();
    Stop stop =
        target
            .launch("test", program, Setup.of(console).with(Translators.NOISE))
            .finish(MAX_CYCLES, () -> {});
    assertThat(stop).as("the stop after%n%s", console.screen()).isInstanceOf(Stop.Fault.class);
    return console.screen();
  }
}
