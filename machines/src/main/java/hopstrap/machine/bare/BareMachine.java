package hopstrap.machine.bare;

import hopstrap.cpu.Device;
import hopstrap.machine.Board;
import hopstrap.machine.Console;
import hopstrap.machine.Keyboard;
import hopstrap.machine.Noise;
import hopstrap.machine.Screen;
import hopstrap.machine.Stop;

/**
 * 64K of RAM with the console of py65mon: a write to $F001 prints, and a read of $F004 takes a key,
 * or gives 0 when there is none. A BRK through a zero vector ends the program.
 */
public final class BareMachine extends Board {
  private static final int RAM_SIZE = 0x10000;
  private static final int OUTPUT = 0xF001;
  private static final int INPUT = 0xF004;
  private static final int VECTORS = 0xFFFA;

  private final Keyboard keyboard;
  private final Screen screen;

  public BareMachine(Console console) {
    super(RAM_SIZE);
    keyboard = new Keyboard(console, cpu().registers(), () -> stop(new Stop.InputEnded()));
    screen = new Screen(console);
    Device ports = new Ports();
    bus.attach(OUTPUT, OUTPUT, ports);
    bus.attach(INPUT, INPUT, ports);
    cpu().requireBrkHandler(handler -> handler != 0);
  }

  /** The vectors stay zero, so that a BRK still ends the program. */
  @Override
  public void dirty(Noise noise) {
    super.dirty(noise);
    noise.fill(this, 0, VECTORS - 1);
  }

  @Override
  protected Stop unhandledBrk(int address) {
    return new Stop.Finished();
  }

  /** The two console addresses. In the other direction each is RAM. */
  private final class Ports implements Device {
    @Override
    public int read(int address, long cycle) {
      if (address != INPUT) {
        return bus.peek(address);
      }
      int key = keyboard.poll(cycle);
      return key == Console.NO_KEY ? 0 : key;
    }

    @Override
    public void write(int address, int value, long cycle) {
      bus.poke(address, value);
      if (address == OUTPUT) {
        keyboard.noteActivity();
        screen.print(value);
      }
    }
  }
}
