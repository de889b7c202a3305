package hopstrap.machine;

import hopstrap.cpu.Registers;

/**
 * The console's keys, for a 6502 program that polls for them. A line ends with CR.
 *
 * <p>A program never says that it is waiting, so that is told from how it polls. One that spins,
 * with the same X and Y each time round, waits: the console may block, and the end of its input
 * ends the run. One that looks between other work is never held up, unless it has looked a million
 * times and printed nothing.
 */
public final class Keyboard {
  /** The most cycles from poll to poll in a loop that does nothing else. */
  private static final int SPIN_CYCLES = 200;

  /** More turns than a loop can count in one byte of memory before it gives up. */
  private static final int SPINS_TO_WAIT = 300;

  private static final int POLLS_TO_WAIT = 1_000_000;

  private final Console console;
  private final Registers registers;
  private final Runnable onInputEnded;
  private long lastPoll;
  private int lastIndexes;
  private int spins;
  private int polls;

  /** A keyboard that calls {@code onInputEnded} when the program waits and no key will come. */
  public Keyboard(Console console, Registers registers, Runnable onInputEnded) {
    this.console = console;
    this.registers = registers;
    this.onInputEnded = onInputEnded;
  }

  /** Takes the next key, or returns {@link Console#NO_KEY}. */
  public int poll(long cycle) {
    boolean waiting = countPoll(cycle);
    int key = console.read(waiting);
    if (key >= 0) {
      noteActivity();
      return key == '\n' ? '\r' : key & 0xFF;
    }
    if (key == Console.END && waiting) {
      onInputEnded.run();
    }
    return Console.NO_KEY;
  }

  /** Notes that the program has done something, such as printing, and so was not waiting. */
  public void noteActivity() {
    spins = 0;
    polls = 0;
  }

  /** Returns whether the program is waiting. */
  private boolean countPoll(long cycle) {
    int indexes = (registers.x() << 8) | registers.y();
    boolean spinning = cycle - lastPoll <= SPIN_CYCLES && indexes == lastIndexes;
    lastPoll = cycle;
    lastIndexes = indexes;
    spins = spinning ? Math.min(spins + 1, SPINS_TO_WAIT) : 0;
    polls = Math.min(polls + 1, POLLS_TO_WAIT);
    return spins == SPINS_TO_WAIT || polls == POLLS_TO_WAIT;
  }
}
