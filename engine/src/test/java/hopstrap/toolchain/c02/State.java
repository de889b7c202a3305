package hopstrap.toolchain.c02;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** What a random program has computed so far. It knows the language, and nothing of the 6502. */
final class State {
  /** The cells are v0 to v3, the registers A, Y and X, and the array r. */
  static final int VARIABLES = 4;

  static final String REGISTERS = "AYX";
  static final int ARRAY = VARIABLES + REGISTERS.length();

  final int[] cells = new int[ARRAY + 256];
  final Map<String, ToIntFunction<State>> functions = new HashMap<>();
  final List<String> printed = new ArrayList<>();

  /** Each call and each turn of a loop takes one of these, so that every program ends. */
  int fuel;

  static int register(char name) {
    return VARIABLES + REGISTERS.indexOf(name);
  }

  boolean burn() {
    if (fuel == 0) {
      return false;
    }
    fuel--;
    return true;
  }

  void show(int... values) {
    StringBuilder digits = new StringBuilder();
    for (int value : values) {
      digits.append("%02X".formatted(value));
    }
    printed.add(digits.toString());
  }
}
