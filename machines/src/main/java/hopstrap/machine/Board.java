package hopstrap.machine;

import hopstrap.cpu.Bus;
import hopstrap.cpu.Cpu;
import java.util.Optional;

/**
 * What every 6502 machine has: a processor on a bus, and RAM from address 0. A subclass attaches
 * its devices and says what a BRK with no handler means.
 */
public abstract class Board implements Computer {
  protected final Bus bus = new Bus();
  private final Cpu cpu = new Cpu(bus);
  private final int ramSize;
  private Stop requested = new Stop.Finished();

  protected Board(int ramSize) {
    this.ramSize = ramSize;
  }

  @Override
  public final Stop run(long limit) {
    Optional<Stop> stop = Optional.empty();
    while (stop.isEmpty()) {
      stop =
          switch (cpu.run(limit)) {
            case CYCLE_LIMIT -> Optional.of(new Stop.CycleLimit());
            case ADDRESS -> Optional.of(new Stop.Finished());
            case REQUEST -> Optional.of(requested);
            case JAM -> jammed(cpu.registers().pc());
            case UNHANDLED_BRK -> Optional.of(unhandledBrk(cpu.registers().pc()));
          };
    }
    return stop.get();
  }

  @Override
  public final long cycles() {
    return cpu.cycles();
  }

  @Override
  public final Cpu cpu() {
    return cpu;
  }

  @Override
  public final void load(int address, byte[] bytes) {
    if (address < 0 || address > ramSize - bytes.length) {
      throw new IllegalArgumentException(
          "cannot load $%04X-$%04X: RAM ends at $%04X"
              .formatted(address, address + bytes.length - 1, ramSize - 1));
    }
    bus.load(address, bytes);
  }

  @Override
  public final int peek(int address) {
    return bus.peek(address);
  }

  @Override
  public final void start(int address) {
    cpu.registers().setPc(address);
  }

  @Override
  public final void stopAt(int address) {
    cpu.stopAt(address);
  }

  @Override
  public final void clearStops() {
    cpu.clearStops();
  }

  /** For a device: ends the run after the present instruction, for this reason. */
  protected final void stop(Stop reason) {
    requested = reason;
    cpu.requestStop();
  }

  /**
   * Why the run ends when the program reaches a JAM at this address. A machine that plays a routine
   * in its place moves the program counter and returns nothing, and the run goes on.
   */
  protected Optional<Stop> jammed(int address) {
    return Optional.of(
        new Stop.Fault(
            "the processor jammed on opcode $%02X at $%04X".formatted(peek(address), address)));
  }

  /** Why the run ends when the program reaches a BRK at this address, and there is no handler. */
  protected abstract Stop unhandledBrk(int address);
}
