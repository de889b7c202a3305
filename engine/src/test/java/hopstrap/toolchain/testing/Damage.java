package hopstrap.toolchain.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The slips of a typist. */
public final class Damage {
  private Damage() {}

  /** A program with a symbol or two dropped, moved, or added or replaced from the strays. */
  public static String to(String program, List<String> strays, Random random) {
    List<String> pieces = new ArrayList<>(List.of(program.split("(?<=\\W)|(?=\\W)")));
    for (int n = random.nextInt(1, 3); n > 0; n--) {
      int at = random.nextInt(pieces.size());
      String stray = strays.get(random.nextInt(strays.size()));
      switch (random.nextInt(4)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.set(at, pieces.get(random.nextInt(pieces.size())));
        case 2 -> pieces.add(at, " " + stray + " ");
        default -> pieces.set(at, stray);
      }
    }
    return String.join("", pieces);
  }
}
