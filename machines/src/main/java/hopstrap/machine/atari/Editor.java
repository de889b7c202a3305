package hopstrap.machine.atari;

import hopstrap.machine.Console;
import hopstrap.machine.Keyboard;
import hopstrap.machine.Stop;

/**
 * E:, the screen editor, on a console that only scrolls. It hands out nothing until a whole line
 * has been typed, and then that line without its trailing spaces.
 */
final class Editor implements Handler {
  private static final int INVERSE = 0x80;
  private static final int ASCII_BELL = 7;

  private final Console console;
  private final Keys keys;
  private final Keyboard keyboard;
  private final boolean echoes;

  /** What has been typed and not yet read. It is complete once it ends with EOL. */
  private final StringBuilder line = new StringBuilder();

  /** Whether an ESC came last, so that the next character is shown and not obeyed. */
  private boolean escaped;

  Editor(Console console, Keys keys, Keyboard keyboard, boolean echoes) {
    this.console = console;
    this.keys = keys;
    this.keyboard = keyboard;
    this.echoes = echoes;
  }

  @Override
  public int get(Iocb iocb) {
    while (line.isEmpty() || line.charAt(line.length() - 1) != Atascii.EOL) {
      int key = keys.take();
      if (key == Console.END && line.isEmpty()) {
        throw new Interruption(new Stop.InputEnded());
      }
      edit(key == Console.END ? Atascii.EOL : key);
    }
    int first = line.charAt(0);
    line.deleteCharAt(0);
    return first;
  }

  @Override
  public void put(Iocb iocb, int value) {
    keyboard.noteActivity();
    if (escaped && value != Atascii.EOL) {
      show(value);
      escaped = false;
    } else {
      obey(value);
      escaped = value == Atascii.ESCAPE;
    }
  }

  private void edit(int key) {
    if (key == Atascii.BACKSPACE) {
      if (line.isEmpty()) {
        return;
      }
      line.setLength(line.length() - 1);
    } else {
      while (key == Atascii.EOL && !line.isEmpty() && line.charAt(line.length() - 1) == ' ') {
        line.setLength(line.length() - 1);
      }
      line.append(key == Atascii.TAB ? ' ' : (char) key);
    }
    if (echoes) {
      obey(key == Atascii.TAB ? ' ' : key);
    }
  }

  private void obey(int character) {
    switch (character) {
      case Atascii.EOL -> console.write('\n');
      case Atascii.TAB -> console.write('\t');
      case Atascii.CLEAR -> console.write('\f');
      case Atascii.BELL -> console.write(ASCII_BELL);
      case Atascii.LEFT -> console.write('\b');
      case Atascii.BACKSPACE -> "\b \b".chars().forEach(console::write);
      case Atascii.ESCAPE, Atascii.UP, Atascii.DOWN, Atascii.RIGHT -> {}
      case Atascii.DELETE_LINE, Atascii.INSERT_LINE, Atascii.CLEAR_TAB, Atascii.SET_TAB -> {}
      case Atascii.DELETE_CHARACTER, Atascii.INSERT_CHARACTER -> {}
      default -> show(character);
    }
  }

  /** Inverse video shows as plain, and a graphic that ASCII has no place for as a question mark. */
  private void show(int character) {
    int plain = character & ~INVERSE;
    console.write(plain >= ' ' && plain <= '~' ? plain : '?');
  }
}
