package hopstrap.machine.osi;

import hopstrap.cpu.Bus;
import hopstrap.cpu.Device;
import hopstrap.disk.Disk;
import hopstrap.machine.Board;
import hopstrap.machine.Console;
import hopstrap.machine.Keyboard;
import hopstrap.machine.Noise;
import hopstrap.machine.Screen;
import hopstrap.machine.Stop;
import java.util.Arrays;
import java.util.Optional;

/**
 * A serial Challenger: 48K of RAM, a floppy controller with four drives, a console, and a ROM that
 * ends at $FFFF. It knows nothing of any operating system.
 */
public final class OsiMachine extends Board {
  private static final int RAM_SIZE = 0xC000;
  private static final int FLOPPY_PIA = 0xC000;
  private static final int FLOPPY_ACIA = 0xC010;
  private static final int CONSOLE_ACIA = 0xFC00;
  private static final int IRQ_VECTOR = 0xFFFE;
  private static final int SMALLEST_ROM = 256;
  private static final int LARGEST_ROM = 2048;

  private static final int BRK = 0x00;
  private static final byte JAM = 0x02;

  private final FloppyController floppy;
  private final int romStart;

  /**
   * A machine that has just been reset, with its drives empty.
   *
   * @throws IllegalArgumentException if the ROM is not of 256 to 2048 bytes
   */
  public OsiMachine(byte[] rom, Console console) {
    super(RAM_SIZE);
    if (rom.length < SMALLEST_ROM || rom.length > LARGEST_ROM) {
      throw new IllegalArgumentException(
          "an OSI ROM has %d to %d bytes, but this one has %d"
              .formatted(SMALLEST_ROM, LARGEST_ROM, rom.length));
    }
    romStart = Bus.SIZE - rom.length;
    floppy = new FloppyController(message -> stop(new Stop.Fault(message)));
    Keyboard keyboard = new Keyboard(console, cpu().registers(), () -> stop(new Stop.InputEnded()));

    attachNothing(RAM_SIZE, romStart - 1);
    bus.attachRom(romStart, rom);
    bus.attach(FLOPPY_PIA, FLOPPY_PIA + 3, floppy.pia());
    bus.attach(FLOPPY_ACIA, FLOPPY_ACIA + 1, floppy.acia());
    bus.attach(CONSOLE_ACIA, CONSOLE_ACIA + 1, new ConsoleAcia(keyboard, new Screen(console)));

    cpu().requireBrkHandler(handler -> peek(handler) != BRK);
    cpu().reset();
  }

  /** Puts a disk in drive 0 (A) to 3 (D), in place of any that is there. Writes change the disk. */
  public void insert(int drive, Disk disk) {
    floppy.insert(drive, disk, false, cycles());
  }

  /** As {@link #insert}, for a disk that the drive reports as protected and does not write to. */
  public void insertProtected(int drive, Disk disk) {
    floppy.insert(drive, disk, true, cycles());
  }

  /**
   * Empties a drive, and has it say that it is ready all the same. So does a real one whose ready
   * line is tied low, or shared with another's.
   *
   * @param atIndex whether its sensor shows an index pulse that never ends, or else none at all
   */
  public void stall(int drive, boolean atIndex) {
    floppy.stall(drive, atIndex, cycles());
  }

  /** All RAM is free until the machine has booted. A BRK still finds that it has no handler. */
  @Override
  public void dirty(Noise noise) {
    super.dirty(noise);
    noise.fill(this, 0, RAM_SIZE - 1);
    int handler = bus.peekWord(IRQ_VECTOR);
    if (handler < RAM_SIZE) {
      bus.poke(handler, BRK);
    }
  }

  @Override
  protected Optional<Stop> jammed(int address) {
    if (address >= RAM_SIZE && address < romStart) {
      return Optional.of(
          new Stop.Fault("the program ran to $%04X, where there is no memory".formatted(address)));
    }
    return super.jammed(address);
  }

  @Override
  protected Stop unhandledBrk(int address) {
    return new Stop.Fault(
        "the program ran into a BRK at $%04X, with no handler".formatted(address));
  }

  /** Leaves addresses empty. JAMs lie beneath them, to catch a program that jumps there. */
  private void attachNothing(int first, int last) {
    byte[] jams = new byte[last - first + 1];
    Arrays.fill(jams, JAM);
    bus.load(first, jams);
    bus.attach(first, last, new Nothing());
  }

  /** Where no board answers, the data lines stay high. */
  private static final class Nothing implements Device {
    @Override
    public int read(int address, long cycle) {
      return 0xFF;
    }

    @Override
    public void write(int address, int value, long cycle) {}
  }
}
