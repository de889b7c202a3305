package hopstrap.toolchain.snapshot;

import java.util.Locale;

/** What a snapshot holds only on request. */
public enum Extra {
  /** What the compiler made of the program, without the library, --header and run-time routines. */
  CODE,
  LISTING,
  BYTES,
  SIZE,
  CYCLES,
  /** The files that the run wrote, changed or deleted. */
  FILES;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
