package hopstrap.machine.teaching;

import hopstrap.machine.Console;
import java.util.List;
import java.util.OptionalInt;

/**
 * The machine's input and output. A read gives nothing while it lacks a key, and can be tried
 * again.
 */
final class Teletype {
  /** What follows each print, by the code that CCT gave. */
  private static final List<String> CARRIAGE = List.of("", "\n", "\n\n", "\n\f");

  private static final int SINGLE_SPACING = 1;
  private static final String SEPARATORS = ", \t\n";

  /** The most digits of a number that is typed. */
  private static final int DIGITS = 9;

  private final Console console;
  private int carriage = SINGLE_SPACING;

  /** The number that is being typed. */
  private final StringBuilder digits = new StringBuilder();

  private boolean ended;

  Teletype(Console console) {
    this.console = console;
  }

  /** Sets the carriage control, and returns whether there is such a code. */
  boolean control(int code) {
    boolean known = code >= 0 && code < CARRIAGE.size();
    carriage = known ? code : SINGLE_SPACING;
    return known;
  }

  void printNumber(int value) {
    print(Integer.toString(value));
  }

  void printCharacter(int code) {
    print(String.valueOf((char) Math.floorMod(code, 128)));
  }

  /** The next character that is not a line end. */
  OptionalInt readCharacter() {
    int key = keyAfter("\n");
    return key < 0 ? OptionalInt.empty() : OptionalInt.of(key);
  }

  /** The next number. The one separator after it is taken too. */
  OptionalInt readNumber() {
    int key = keyAfter(digits.isEmpty() ? SEPARATORS : "");
    while (key >= 0 && SEPARATORS.indexOf(key) < 0 && digits.length() <= DIGITS + 1) {
      digits.append(key >= ' ' && key <= '~' ? (char) key : '?');
      key = keyAfter("");
    }
    if (digits.isEmpty() || key == Console.NO_KEY) {
      return OptionalInt.empty();
    }
    String word = digits.toString();
    digits.setLength(0);
    if (!word.matches("[-+]?\\d{1," + DIGITS + "}")) {
      throw new Refusal(
          Problem.UNRECOGNIZABLE,
          "the input '" + word + "' is not a whole number of at most " + DIGITS + " digits");
    }
    return OptionalInt.of(Integer.parseInt(word));
  }

  /** Whether the key that the last read lacked will never come. */
  boolean hasEnded() {
    return ended;
  }

  private void print(String text) {
    (text + CARRIAGE.get(carriage)).chars().forEach(console::write);
  }

  /** The next key that is none of these. */
  private int keyAfter(String skipped) {
    int key;
    do {
      key = console.read(true);
    } while (key >= 0 && skipped.indexOf(key) >= 0);
    ended = key == Console.END;
    return key;
  }
}
