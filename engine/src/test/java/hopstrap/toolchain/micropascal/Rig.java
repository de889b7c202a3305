package hopstrap.toolchain.micropascal;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Stop;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Interpretation;
import hopstrap.toolchain.testing.Translators;
import hopstrap.toolchain.testing.Verdicts;
import java.util.Optional;

/** Gives a program to both compilers and to both machines, which must agree. */
final class Rig {
  /** A procedure {@code Show(n)} that writes a number and a space. */
  static final Source SHOW = Checkout.source(Checkout.ROOT.resolve("tests/micropascal/show.mpas"));

  private static final Job JOB = Job.of(Target.INTCODE);
  private static final long MAX_CYCLES = 500_000_000;

  /** All that a user can learn of a run, but for the cycles. */
  record Seen(Stop stop, String screen, String printed, Optional<Summary> summary) {
    /** The screen, and then the fault if there was one. */
    String text() {
      return screen + (stop instanceof Stop.Fault fault ? fault.message() : "");
    }
  }

  private Rig() {}

  static Source source(String text) {
    return Translators.source("t.mpas", text);
  }

  /** A program of one code block, from its bytes in octal. */
  static Source intcode(String bytes) {
    int count = bytes.split(" +", -1).length;
    return Translators.source("t.intcode", "001 %o %s\n143 000".formatted(count, bytes));
  }

  /** The object, origins included. */
  static Source compile(Source source) {
    Source object = SEED.compile(source, JOB);
    assertThat(HOSTED.compile(source, JOB).lines()).as(source.text()).isEqualTo(object.lines());
    assertThat(HOSTED.assemble(object, JOB).image().bytes())
        .as("the linker, against Java's loader")
        .isEqualTo(SEED.assemble(object, JOB).image().bytes());
    return object;
  }

  /** The object's text, or the error. Warnings, which the seed lacks, are left out. */
  static String verdict(String text) {
    return Verdicts.agreed(source(text), JOB);
  }

  /** What a program that must finish writes on the console. */
  static String screen(Source object, String keys) {
    Seen seen = run(Interpretation.of(object), keys);
    assertThat(seen.stop()).isEqualTo(new Stop.Finished());
    return seen.screen();
  }

  static Seen run(Interpretation run, String keys) {
    Seen seen = runOn(Target.INTCODE, run, keys);
    assertThat(runOn(Target.OSI, run, keys))
        .as("the OSI, against Java, on%n%s", run.object().text())
        .isEqualTo(seen);
    return seen;
  }

  /** A refusal by the loader is given as a fault. */
  static Seen runOn(Target machine, Interpretation run, String keys) {
    Dialogue console = new Dialogue();
    console.type(keys);
    try {
      Interpretation.Outcome outcome = run.on(machine, console, MAX_CYCLES);
      return new Seen(outcome.stop(), console.screen(), outcome.printed(), outcome.summary());
    } catch (Failure refusal) {
      String message = refusal.getMessage().lines().findFirst().orElseThrow();
      return new Seen(new Stop.Fault(message), console.screen(), "", Optional.empty());
    }
  }

  /** A run at the console, on a machine with so many bytes of code and cells of stack. */
  static Interpretation sized(Source object, int code, int stack) {
    return new Interpretation(object, Optional.empty(), false, code, stack);
  }
}
