package hopstrap.toolchain.cli;

import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Streams;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands share. Each is called for its exit status. */
abstract class Subcommand implements Callable<Integer> {
  final Streams streams;

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  Subcommand(Streams streams) {
    this.streams = streams;
  }

  /** Refuses each of some options that was given, unless they apply. They are for {@code what}. */
  final void allowOnlyIf(boolean apply, String what, String... options) {
    for (String option : options) {
      if (!apply
          && Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
        throw new Misuse(option + " is for " + what);
      }
    }
  }
}
