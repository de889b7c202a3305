package hopstrap.machine.atari;

import hopstrap.cpu.Device;
import hopstrap.machine.Console;
import hopstrap.machine.Keyboard;
import hopstrap.machine.Stop;
import hopstrap.machine.atari.disk.IoError;
import hopstrap.machine.atari.disk.Status;

/**
 * K:, the keyboard, which waits for a key and does not echo it. It is also CH, the byte in which a
 * program can see a key without waiting or taking it.
 */
final class Keys implements Handler, Device {
  static final int CH = 0x02FC;

  private static final int NO_CODE = 0xFF;

  /** Stands for the Atari's control-3, which makes K: and E: report the end of the file. */
  private static final int CONTROL_E = 0x05;

  private static final int DELETE = 0x7F;

  /** The character of each key code, alone and then with shift. A NUL marks those with none. */
  private static final String KEY_CODES =
      "lj;\0\0k+*o\0pu\ri-=v\0c\0\0bxz4\00036\033521, .n\0m/\0r\0ey\ttwq9\00007\b8<>fhd\0\0gsa"
          + "LJ:\0\0K\\^O\0PU\0I_|V\0C\0\0BXZ$\0#&\0%\"![\0]N\0M?\0R\0EY\0TWQ(\0)'\0@\0\0FHD\0\0GSA";

  private static final int CONTROL = 0x80;
  private static final int SPACE_BAR = 0x21;

  private final Console console;
  private final Keyboard keyboard;

  /** The key that CH shows, in ASCII. */
  private int pressed = Console.NO_KEY;

  Keys(Console console, Keyboard keyboard) {
    this.console = console;
    this.keyboard = keyboard;
  }

  @Override
  public int get(Iocb iocb) {
    int key = take();
    if (key == Console.END) {
      throw new Interruption(new Stop.InputEnded());
    }
    return key;
  }

  /** The next key in ATASCII, or {@link Console#END}. If there is none yet, the machine pauses. */
  int take() {
    int key = pressed == Console.NO_KEY ? console.read(true) : pressed;
    pressed = Console.NO_KEY;
    return switch (key) {
      case Console.NO_KEY -> throw new Interruption(new Stop.CycleLimit());
      case '\n', '\r' -> Atascii.EOL;
      case '\b', DELETE -> Atascii.BACKSPACE;
      case '\t' -> Atascii.TAB;
      case CONTROL_E -> throw new IoError(Status.END_OF_FILE);
      case Console.END -> key;
      default -> key < DELETE ? key : '?';
    };
  }

  @Override
  public int read(int address, long cycle) {
    if (pressed == Console.NO_KEY) {
      pressed = keyboard.poll(cycle);
    }
    return pressed == Console.NO_KEY ? NO_CODE : code(pressed == DELETE ? '\b' : pressed);
  }

  @Override
  public void write(int address, int value, long cycle) {
    if (value == NO_CODE) {
      pressed = Console.NO_KEY;
    }
  }

  /** The key code of a character. One that the Atari has no key for shows as the space bar. */
  private static int code(int character) {
    int code = character == 0 ? SPACE_BAR : KEY_CODES.indexOf(character);
    if (code >= 0) {
      return code;
    }
    return character <= 'Z' - '@' ? CONTROL | KEY_CODES.indexOf(character + '`') : SPACE_BAR;
  }
}
