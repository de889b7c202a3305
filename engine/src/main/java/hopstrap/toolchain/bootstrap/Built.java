package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.stage.Catalog;
import java.util.List;
import java.util.Locale;

/**
 * A program that a stage has built.
 *
 * @param language that of its source
 * @param bytes the size of its binary
 * @param hash the first digits of the binary's SHA-256
 * @param cycles what the 6502 spent on it. The intcode machine counts instructions instead.
 */
public record Built(
    Catalog.Entry program,
    Language language,
    int bytes,
    String hash,
    long cycles,
    History history) {
  private static final double CYCLES_PER_SECOND = 1e6;

  /**
   * How a program came to be what it is.
   *
   * @param firstBuilder what built it in stage 1
   * @param fromSeed whether that came from the seed, and not from binaries that were given
   * @param rungs those that lead from the seed to its first compiler, the oldest first
   * @param settled the first stage from which on it did not change
   */
  public record History(String firstBuilder, boolean fromSeed, List<String> rungs, int settled) {}

  /** A program that the seed built as it is. */
  public Built(Catalog.Entry program, Language language, int bytes, String hash, long cycles) {
    this(program, language, bytes, hash, cycles, new History("seed", true, List.of(), 1));
  }

  static Built of(
      Catalog.Entry row, Language language, byte[] binary, long cycles, History history) {
    return new Built(row, language, binary.length, StageFolder.shortHash(binary), cycles, history);
  }

  /** How long building it takes at 1 MHz, or else what was counted in place of cycles. */
  public String time() {
    if (language.isInterpreted()) {
      return language.code().unit();
    }
    long seconds = Math.round(cycles / CYCLES_PER_SECOND);
    return String.format(Locale.ROOT, "%d min %02d s", seconds / 60, seconds % 60);
  }
}
