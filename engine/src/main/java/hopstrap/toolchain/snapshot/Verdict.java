package hopstrap.toolchain.snapshot;

import java.util.Locale;

/** How a test stands, and what a summary calls that. */
public enum Verdict {
  PASSED(true),
  APPROVED(true),
  CHANGED(false),
  NEW(false),
  BROKEN(false),
  ORPHANED(false),
  REMOVED(true),
  SKIPPED(true);

  private final boolean good;

  Verdict(boolean good) {
    this.good = good;
  }

  /** Whether it leaves nothing for the user to do. */
  public boolean isGood() {
    return good;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
