package hopstrap.stage0.assembler;

import hopstrap.stage0.SourceError;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one pass hands to the next: the symbols, and which branches are far. It also notes whether
 * the current pass can be the last, and holds back the errors that another pass might clear.
 */
final class Layout {
  private static final int NAME_LENGTH = 6;

  /** A name enters the table when it is first used or defined. */
  private static final class Symbol {
    @Nullable Integer value;
    int definedInPass;
  }

  private final Map<String, Symbol> table = new HashMap<>();
  private final BitSet farBranches = new BitSet();
  private final boolean strict;

  private int pass;
  private int branches;

  /** How far the code at this point has moved since the last pass. */
  private int drift;

  /** Whether this pass's distances may be too long, and whether the next one's may be. */
  private boolean shrinking;

  private boolean willShrink = true;

  /** The first reason for another pass, and the first error that stands if there is none. */
  private @Nullable Place unsettled;

  private @Nullable SourceError heldError;

  Layout(boolean strict) {
    this.strict = strict;
  }

  void beginPass() {
    pass++;
    branches = 0;
    drift = 0;
    shrinking = willShrink;
    willShrink = false;
    unsettled = null;
    heldError = null;
  }

  /** Whether the pass that has just ended is the last. If so, throws the error that it held. */
  boolean settled(boolean lastChance) {
    if (unsettled != null && lastChance) {
      throw unsettled.error("this line's value still changes after " + pass + " passes");
    }
    if (unsettled == null && heldError != null) {
      throw heldError;
    }
    return unsettled == null;
  }

  /** Notes an error that rests on a value, and so counts only in the last pass. */
  void hold(Place place, String sentence) {
    if (heldError == null) {
      heldError = place.error(sentence);
    }
  }

  Value lookUp(Place place, String name) {
    Symbol symbol = table.computeIfAbsent(key(name), unused -> new Symbol());
    if (symbol.value != null) {
      return new Value(symbol.value, true, symbol.definedInPass < pass);
    }
    String why = symbol.definedInPass == 0 ? "" : ": it rests on itself or on an undefined name";
    hold(place, key(name) + " is undefined" + why);
    return Value.UNKNOWN;
  }

  /** Gives a name its value for this pass. A label's value is the current address. */
  void define(Place place, String name, Value value, boolean label) {
    boolean seen = table.containsKey(key(name));
    Symbol symbol = table.computeIfAbsent(key(name), unused -> new Symbol());
    if (symbol.definedInPass == pass) {
      throw place.error(key(name) + " is already defined");
    }
    symbol.definedInPass = pass;
    if (!value.known()) {
      return;
    }
    Integer old = symbol.value;
    symbol.value = value.word();
    if (seen && !symbol.value.equals(old)) {
      unsettle(place);
      willShrink |= old == null && value.word() < 0x100;
    }
    if (label && old != null) {
      drift = value.word() - old;
    }
  }

  /** Whether the next conditional branch, which is at this address, must go by way of a JMP. */
  boolean isFar(Place place, int address, Value target) {
    int branch = branches++;
    if (farBranches.get(branch) || !target.known()) {
      return farBranches.get(branch);
    }
    int distance = (short) (target.word() - (address + 2));
    int expected = target.forward() ? distance + drift : distance;
    if (!strict && !shrinking && expected != (byte) expected) {
      farBranches.set(branch);
      drift += 3;
      return true;
    }
    if (distance != (byte) distance) {
      hold(place, "the branch is out of range: it reaches 128 bytes back and 127 ahead");
      if (!strict) {
        unsettle(place);
      }
    }
    return false;
  }

  SortedMap<String, Integer> symbols() {
    SortedMap<String, Integer> values = new TreeMap<>();
    table.forEach(
        (name, symbol) -> {
          if (symbol.value != null) {
            values.put(name, symbol.value);
          }
        });
    return values;
  }

  private void unsettle(Place place) {
    if (unsettled == null) {
      unsettled = place;
    }
  }

  private static String key(String name) {
    return name.substring(0, Math.min(name.length(), NAME_LENGTH));
  }
}
