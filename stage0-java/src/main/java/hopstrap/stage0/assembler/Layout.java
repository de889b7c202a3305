package hopstrap.stage0.assembler;

import hopstrap.stage0.Message;
import hopstrap.stage0.Position;
import hopstrap.stage0.assembler.Value.Crossing;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one pass hands to the next: the symbols, and which branches are far. It also notes whether
 * the current pass can be the last, and holds back the messages that another pass might clear: if a
 * settled pass has had one, it is repeated, and then the message counts.
 */
final class Layout {
  private static final int MAX_PASSES = 100;
  private static final int MAX_BRANCHES = 4096;

  /** A name enters the table when it is first used or defined. */
  private static final class Symbol {
    @Nullable Integer value;
    boolean place;
    int definedInPass;
  }

  private final Map<Name, Symbol> table = new HashMap<>();
  private final Entries entries = new Entries();
  private final BitSet farBranches = new BitSet();
  private final Counting counting = new Counting(this);
  private final boolean strict;
  private final Consumer<Message> warnings;

  private int pass;
  private int branches;

  /** How far the code at this point has moved since the last pass. */
  private int drift;

  /** Whether this pass's distances may be too long, and whether the next one's may be. */
  private boolean shrinking;

  private boolean willShrink = true;

  /** Whether this pass has met a reason for another, and whether it has held back a message. */
  private boolean unsettled;

  private boolean held;

  /** Whether this pass repeats a settled one in order to report its messages. */
  private boolean reporting;

  Layout(boolean strict, Consumer<Message> warnings) {
    this.strict = strict;
    this.warnings = warnings;
  }

  void beginPass() {
    pass++;
    branches = 0;
    drift = 0;
    shrinking = willShrink;
    willShrink = false;
    unsettled = false;
    held = false;
  }

  /** Whether the pass that has just ended gives the program. */
  boolean endPass() {
    unsettled |= !counting.endPass();
    reporting = held && !unsettled;
    return !held && !unsettled;
  }

  /** Notes an error that rests on a value, and so counts only once the values have settled. */
  void hold(Position position, String sentence) {
    if (reporting) {
      throw position.error(sentence);
    }
    held = true;
  }

  /** Notes a warning likewise. */
  void warn(Position position, String sentence) {
    if (reporting) {
      warnings.accept(position.message(sentence));
    } else {
      held = true;
    }
  }

  boolean isReporting() {
    return reporting;
  }

  Counting counting() {
    return counting;
  }

  Entries entries() {
    return entries;
  }

  private Symbol symbol(Position position, Name name) {
    if (!table.containsKey(name)) {
      entries.symbol(position, name);
    }
    return table.computeIfAbsent(name, unused -> new Symbol());
  }

  Value lookUp(Position position, Name name) {
    Symbol symbol = symbol(position, name);
    if (symbol.value != null) {
      return new Value(
          symbol.value, true, symbol.definedInPass < pass, symbol.place, Crossing.NONE);
    }
    String why = symbol.definedInPass == 0 ? "" : ": it rests on itself or on an undefined name";
    hold(position, "'" + name.text() + "' is undefined" + why);
    return Value.UNKNOWN;
  }

  /** Gives a name its value for this pass. A label's value is the current address. */
  void define(Position position, Name name, Value value, boolean label) {
    boolean seen = table.containsKey(name);
    Symbol symbol = symbol(position, name);
    if (symbol.definedInPass == pass) {
      throw position.error("'" + name.text() + "' is already defined");
    }
    if (seen && symbol.definedInPass == 0) {
      unsettle(position);
    }
    symbol.definedInPass = pass;
    if (!value.known()) {
      return;
    }
    Integer old = symbol.value;
    symbol.value = value.exact();
    symbol.place = value.place() && value.exact() == value.word();
    if (seen && !symbol.value.equals(old)) {
      unsettle(position);
      willShrink |= old == null && value.word() < 0x100;
    }
    if (label && old != null) {
      drift = value.exact() - old;
    }
  }

  /** Whether the next conditional branch, which is at this address, must go by way of a JMP. */
  boolean isFar(Position position, int address, Value target) {
    int branch = branches++;
    if (branch == MAX_BRANCHES) {
      throw position.error("there are more than " + MAX_BRANCHES + " branches");
    }
    if (farBranches.get(branch) || !target.known()) {
      return farBranches.get(branch);
    }
    int distance = (short) (target.word() - (address + 2));
    int expected = target.forward() ? (short) (distance + drift) : distance;
    if (!strict && !shrinking && expected != (byte) expected) {
      farBranches.set(branch);
      drift += 3;
      return true;
    }
    if (distance != (byte) distance) {
      hold(position, "the branch is out of range: it reaches 128 bytes back and 127 ahead");
      if (!strict) {
        unsettle(position);
      }
    }
    return false;
  }

  /** The symbols that are not local, in 16 bits. */
  SortedMap<String, Integer> symbols() {
    SortedMap<String, Integer> values = new TreeMap<>();
    table.forEach(
        (name, symbol) -> {
          if (symbol.value != null && name.scope() == Name.GLOBAL) {
            values.put(name.text(), symbol.value & 0xFFFF);
          }
        });
    return values;
  }

  private void unsettle(Position position) {
    if (pass >= MAX_PASSES) {
      throw position.error("this line's value still changes after " + MAX_PASSES + " passes");
    }
    unsettled = true;
  }
}
