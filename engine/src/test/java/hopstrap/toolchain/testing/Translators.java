package hopstrap.toolchain.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Noise;
import hopstrap.machine.Stop;
import hopstrap.toolchain.build.DirtyTools;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.List;

/** The seed and the approved self-hosted tools, side by side. Every 6502 here starts with noise. */
public final class Translators {
  /** The seed is 1, unless {@code -Dhopstrap.noise=N} gives another. */
  public static final Noise NOISE = new Noise(Long.getLong("hopstrap.noise", 1));

  /** For an operator whose machine is to start with that, and whose cycles nobody counts. */
  public static final Meter DIRTY = ((Meter) spent -> {}).dirtying(NOISE);

  public static final Tools SEED = new Seed();
  public static final Tools HOSTED = new DirtyTools(new Hosted(Stage.carried()), NOISE);

  private static final long MAX_CYCLES = 1_000_000_000;

  private Translators() {}

  /** For {@code @MethodSource("hopstrap.toolchain.testing.Translators#both")}. */
  public static List<Tools> both() {
    return List.of(SEED, HOSTED);
  }

  /** A source that is in no file. The name's ending tells its language. */
  public static Source source(String name, String text) {
    Path file = Path.of(name);
    return new Source(
        file, Language.of(file).orElseThrow(), Sources.lines(name, text.getBytes(UTF_8)));
  }

  /** What a user would see of a compilation: its warnings, then its output or its error. */
  public static String outcome(Tools tools, Source source, Job job) {
    StringBuilder seen = new StringBuilder();
    try {
      Source output = tools.compile(source, job.onWarning(w -> seen.append(w.report() + "\n")));
      seen.append(output.text());
    } catch (Failure failure) {
      seen.append(failure.getMessage()).append('\n');
    }
    return seen.toString();
  }

  /** The outcome, which must be the same from both compilers. */
  public static String agreedOutcome(Source source, Job job) {
    String fromSeed = outcome(SEED, source, job);
    assertThat(outcome(HOSTED, source, job))
        .as("the self-hosted compiler, against the seed, on%n%s", source.text())
        .isEqualTo(fromSeed);
    return fromSeed;
  }

  /** Runs a program, which must finish, and returns what it printed. */
  public static String run(Program program, Target target, String keys) {
    Dialogue console = new Dialogue();
    console.type(keys);
    Stop stop =
        target.launch("test", program, Setup.of(console).with(NOISE)).finish(MAX_CYCLES, () -> {});
    assertThat(stop).as("the stop after%n%s", console.screen()).isEqualTo(new Stop.Finished());
    return console.screen();
  }
}
