package hopstrap.toolchain.cli;

import hopstrap.machine.Noise;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --dirty-memory}, for every command that starts a 6502. */
final class NoiseOption {
  @Option(
      names = "--dirty-memory",
      paramLabel = "SEED",
      description =
          "Start each 6502 with noise, not zeros, in its free RAM and its registers. The same"
              + " number gives the same noise.")
  private @Nullable Long seed;

  Optional<Noise> noise() {
    return Optional.ofNullable(seed).map(Noise::new);
  }
}
