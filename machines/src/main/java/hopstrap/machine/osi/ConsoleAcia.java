package hopstrap.machine.osi;

import hopstrap.cpu.Device;
import hopstrap.machine.Console;
import hopstrap.machine.Keyboard;
import hopstrap.machine.Screen;

/**
 * The 6850 of the console: status and control at the even address, data at the odd one. The line
 * has no speed or word format, so control bytes change nothing and it is always ready to send.
 *
 * <p>A typist waits for the prompt, but piped keys are all there from the start, and must not show
 * until the program wants one. Three kinds of read want none:
 *
 * <ul>
 *   <li>The status before printing. So the keyboard is asked only at the second read in a row.
 *   <li>The status straight after printing, where OS-65D takes any key as a possible control-S.
 *   <li>One read of the data with no key ready, which clears the register.
 * </ul>
 */
final class ConsoleAcia implements Device {
  /** Time to save a register and read the status, but not to return and call another routine. */
  private static final int CYCLES_AFTER_PRINTING = 10;

  private final Keyboard keyboard;
  private final Screen screen;
  private int received;
  private boolean keyReady;
  private long keyHiddenUntil = -1;
  private boolean statusWasRead;
  private boolean dataWasCleared;

  ConsoleAcia(Keyboard keyboard, Screen screen) {
    this.keyboard = keyboard;
    this.screen = screen;
  }

  @Override
  public int read(int address, long cycle) {
    return Acia.isData(address) ? readData(cycle) : readStatus(cycle);
  }

  @Override
  public void write(int address, int value, long cycle) {
    if (Acia.isData(address)) {
      screen.print(value & 0x7F);
      keyboard.noteActivity();
      keyHiddenUntil = cycle + CYCLES_AFTER_PRINTING;
      statusWasRead = false;
    }
  }

  private int readStatus(long cycle) {
    if (cycle <= keyHiddenUntil) {
      return Acia.READY_TO_SEND;
    }
    if (statusWasRead && !keyReady) {
      receive(cycle);
    }
    statusWasRead = true;
    return Acia.READY_TO_SEND | (keyReady ? Acia.BYTE_RECEIVED : 0);
  }

  /** A game may ignore the status and watch this register, which keeps the last key. */
  private int readData(long cycle) {
    boolean clearing = !keyReady;
    if (clearing && dataWasCleared) {
      receive(cycle);
    }
    dataWasCleared = clearing;
    keyReady = false;
    statusWasRead = false;
    return received;
  }

  private void receive(long cycle) {
    int key = keyboard.poll(cycle);
    if (key != Console.NO_KEY) {
      received = key;
      keyReady = true;
    }
  }
}
