package hopstrap.stage0.grasshopper;

import hopstrap.stage0.Position;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The symbol table: every declared name and every label, in the order of first appearance. */
final class Symbols {
  /** What the self-hosted compiler has room for. */
  private static final int MAX_NAMES = 1400;

  /** A name, and where it was given its meaning. */
  record Entry(String name, Item meaning, Position position) {}

  /** For each condition, the branch that is taken when it is false. */
  final Map<String, String> branchUnless = new HashMap<>();

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  Item meaning(String name) {
    Entry entry = entries.get(name);
    return entry == null ? Item.UNDECLARED : entry.meaning();
  }

  void put(String name, Item meaning, Position position) {
    entries.put(name, new Entry(name, meaning, position));
  }

  boolean fit() {
    return entries.size() <= MAX_NAMES;
  }

  Optional<Entry> firstWanted() {
    return entries.values().stream().filter(e -> e.meaning() == Item.WANTED_LABEL).findFirst();
  }
}
