package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.stage.Catalog;
import java.util.Locale;

/**
 * A program that a stage has built.
 *
 * @param language that of its source
 * @param bytes the size of its binary
 * @param hash the first digits of the binary's SHA-256
 * @param cycles what the 6502 spent on it. The intcode machine counts instructions instead.
 */
public record Built(Catalog.Entry program, Language language, int bytes, String hash, long cycles) {
  private static final double CYCLES_PER_SECOND = 1e6;

  /** How long building it takes at 1 MHz, or else what was counted in place of cycles. */
  public String time() {
    if (language.code().needs() != Feature.PROCESSOR) {
      return language.code().unit();
    }
    long seconds = Math.round(cycles / CYCLES_PER_SECOND);
    return String.format(Locale.ROOT, "%d min %02d s", seconds / 60, seconds % 60);
  }
}
