package hopstrap.toolchain.program;

import hopstrap.toolchain.source.Source;

/**
 * The comment with which a source in assembly language says that it means to load over what is
 * there: its own earlier bytes, a DOS or a ROM. Programs that load in stages do so.
 */
public final class Overlay {
  private static final String MARK = ";#overlay";

  /** A line that says so. */
  public static final String LINE = MARK + ": it may load over itself, the DOS and the ROM";

  private Overlay() {}

  public static boolean isMeant(Source source) {
    return source.lines().stream().anyMatch(line -> line.text().startsWith(MARK));
  }
}
