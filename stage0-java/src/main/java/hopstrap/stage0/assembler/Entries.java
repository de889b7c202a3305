package hopstrap.stage0.assembler;

import hopstrap.stage0.Position;
import java.util.HashSet;
import java.util.Set;

/**
 * Counts the entries that the names would take in the 6502's table, so that both assemblers refuse
 * the same programs. A name takes one for its beginning and one for every three characters more,
 * and names share the entries in which they agree.
 */
final class Entries {
  private static final int MAX_ENTRIES = 2500;
  private static final int FIRST = 6;
  private static final int FURTHER = 3;

  private final Set<String> taken = new HashSet<>();

  void symbol(Position position, Name name) {
    if (name.scope() == Name.GLOBAL) {
      take(position, "", name.text(), FIRST);
    } else {
      take(position, name.scope() + ".", name.text().substring(1), FURTHER);
    }
  }

  /** A segment has one entry more, for its kind. */
  void segment(Position position, String name) {
    take(position, "SEG ", name, FURTHER);
    take(position, "kind " + name);
  }

  private void take(Position position, String mark, String name, int first) {
    for (int end = first; end < name.length(); end += FURTHER) {
      take(position, mark + name.substring(0, end));
    }
    take(position, mark + name);
  }

  private void take(Position position, String key) {
    if (taken.add(key) && taken.size() > MAX_ENTRIES) {
      throw position.error("the table of names is full");
    }
  }
}
