package hopstrap.toolchain.program;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Hex;

/**
 * Memory that no program may be loaded into.
 *
 * @param why a clause for the user, with {@code %s} in place of the addresses
 */
public record Reserved(int first, int last, String why) {
  /** Refuses a segment that reaches into this. The failure calls the program {@code subject}. */
  public void keepOut(Object subject, Segment segment) {
    if (segment.overlaps(first, last + 1)) {
      String taken = range(segment.address(), segment.end() - 1);
      throw Failure.of(
          subject, "the program takes " + taken + ", and " + why.formatted(range(first, last)));
    }
  }

  private static String range(int first, int last) {
    return "$" + Hex.ofWord(first) + "-$" + Hex.ofWord(last);
  }
}
