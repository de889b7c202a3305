package hopstrap.machine.intcode;

import hopstrap.machine.Console;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The machine's input and output, in seven bits. Unit 0 is the console. Any other is the card
 * reader for input and the line printer for output, or the console where those are not attached.
 */
public final class Units {
  private static final int LINE_END = '\n';
  private static final int SEVEN_BITS = 0x7F;

  private final Console console;
  private final IntConsumer printer;
  private final Input keys;
  private final Input cards;

  /**
   * Attaches the devices.
   *
   * @param deck the cards, each ended by a line feed
   */
  public Units(Console console, Optional<String> deck, Optional<IntConsumer> printer) {
    this.console = console;
    this.printer = printer.orElse(console::write);
    this.keys = new Keys();
    this.cards = deck.<Input>map(Cards::new).orElse(keys);
  }

  /** The next character, or else {@link Console#NO_KEY} or {@link Console#END}. */
  int read(int unit) {
    return input(unit).read();
  }

  /**
   * Skips what is left of a line that has been begun. Returns as the last read did, or a line end.
   */
  int endReading(int unit) {
    Input input = input(unit);
    int character = LINE_END;
    while (input.inLine && character >= 0) {
      character = input.read();
    }
    return character;
  }

  void write(int unit, int value) {
    int character = value & SEVEN_BITS;
    if (character == 0 || character == '\r') {
      return;
    }
    if (unit == 0) {
      console.write(character);
    } else {
      printer.accept(character);
    }
  }

  void endWriting(int unit) {
    write(unit, LINE_END);
  }

  private Input input(int unit) {
    return unit == 0 ? keys : cards;
  }

  /** A device that is read, and knows whether it is in the middle of a line. */
  private abstract static class Input {
    private boolean inLine;

    abstract int next();

    final int read() {
      int character = next();
      if (character >= 0) {
        inLine = character != LINE_END && character != 0;
      }
      return character;
    }
  }

  /** The console's keyboard. */
  private final class Keys extends Input {
    @Override
    int next() {
      int key = console.read(true);
      return key < 0 ? key : key & SEVEN_BITS;
    }
  }

  /** The card reader. After the last card it gives one 0, so that a program can tell. */
  private static final class Cards extends Input {
    private final String deck;
    private int at;

    Cards(String deck) {
      this.deck = deck + '\0';
    }

    @Override
    int next() {
      if (at == deck.length()) {
        throw new Trap("there are no more cards");
      }
      return deck.charAt(at++);
    }
  }
}
