package hopstrap.machine.osi;

import hopstrap.cpu.Device;
import hopstrap.disk.Disk;
import java.util.function.Consumer;

/**
 * The floppy board. A 6821 works the drives and senses them, and a 6850 is wired to the head of the
 * selected one. Everything else, such as finding a sector, is left to software.
 *
 * <p>Nothing here runs between accesses. Before an access that could see or change the data, the
 * bits that have passed the head since the last one are carried to or from the 6850.
 */
final class FloppyController {
  // Port A. The inputs are low when true.
  private static final int FIRST_READY = 0x01;
  private static final int TRACK_ZERO = 0x02;
  private static final int SECOND_READY = 0x10;
  private static final int WRITE_PROTECTED = 0x20;
  private static final int PICK_SECOND_DRIVE = 0x40;
  private static final int INDEX = 0x80;

  // Port B. All are outputs, and low when true.
  private static final int WRITE = 0x01;
  private static final int INWARD = 0x04;
  private static final int STEP = 0x08;
  private static final int PICK_SECOND_PAIR = 0x20;
  private static final int LOAD_HEAD = 0x80;

  /** So many looks in a row take dozens of turns, and what has not come by then never will. */
  private static final int HOPELESS_POLLS = 1_000_000;

  private final Drive[] drives = {new Drive(), new Drive(), new Drive(), new Drive()};
  private final PiaPort portA = new PiaPort();
  private final PiaPort portB = new PiaPort();
  private final Acia acia = new Acia();
  private final Consumer<String> onStall;

  /** The cycle up to which bits have been carried. */
  private long carriedUntil;

  private int polls;

  /** A controller that tells {@code onStall} why, when a program waits for it in vain. */
  FloppyController(Consumer<String> onStall) {
    this.onStall = onStall;
  }

  /** The four registers of the 6821. */
  Device pia() {
    return new PiaRegisters();
  }

  /** The two registers of the 6850. */
  Device acia() {
    return new AciaRegisters();
  }

  void insert(int drive, Disk disk, boolean writeProtected, long cycle) {
    toChange(drive, cycle).insert(disk, writeProtected);
  }

  void stall(int drive, boolean atIndex, long cycle) {
    toChange(drive, cycle).stall(atIndex);
  }

  /** A drive, once all that has passed its head so far has been seen to. */
  private Drive toChange(int drive, long cycle) {
    if (drive < 0 || drive >= drives.length) {
      throw new IllegalArgumentException("there is no drive " + drive + ": the drives are 0 to 3");
    }
    carryBits(cycle);
    return drives[drive];
  }

  /** The first drive of the selected pair: A or C. */
  private int pair() {
    return portB.isLow(PICK_SECOND_PAIR) ? 2 : 0;
  }

  private int selected() {
    return pair() + (portA.isLow(PICK_SECOND_DRIVE) ? 1 : 0);
  }

  /** The levels that the drives put on port A. */
  private int sense(long cycle) {
    Drive drive = drives[selected()];
    int asserted =
        (drives[pair()].isReady() ? FIRST_READY : 0)
            | (drives[pair() + 1].isReady() ? SECOND_READY : 0)
            | (drive.track() == 0 ? TRACK_ZERO : 0)
            | (drive.isWriteProtected() ? WRITE_PROTECTED : 0)
            | (drive.isAtIndex(cycle) ? INDEX : 0);
    return asserted ^ 0xFF;
  }

  /** Lets the disk turn under the head until this cycle. */
  private void carryBits(long cycle) {
    Drive drive = drives[selected()];
    long first = drive.bitsPassed(carriedUntil);
    long count = drive.bitsPassed(cycle) - first;
    carriedUntil = cycle;
    boolean loaded = portB.isLow(LOAD_HEAD);
    if (count == 0 || (!loaded && acia.isIdle())) {
      return;
    }
    int turn = drive.size().bitsPerTurn();
    if (count > 3L * turn) {
      count = 2L * turn + count % turn; // Left alone for two turns, each further one is the same.
    }
    boolean writing = loaded && portB.isLow(WRITE);
    boolean reading = loaded && !writing;
    for (int position = (int) (first % turn); count > 0; count--) {
      boolean sent = acia.send();
      if (writing) {
        drive.write(position, sent);
      }
      acia.receive(!reading || drive.read(position));
      position = position + 1 == turn ? 0 : position + 1;
    }
  }

  /** Counts a look at the controller by a program that has done nothing with it since the last. */
  private void countPoll() {
    if (++polls == HOPELESS_POLLS) {
      polls = 0;
      Drive drive = drives[selected()];
      char letter = (char) ('A' + selected());
      onStall.accept(
          drive.hasDisk()
              ? "the program waits for data on track %d of drive %c, and none comes"
                  .formatted(drive.track(), letter)
              : "the program waits for drive %c, which has no disk".formatted(letter));
    }
  }

  /** Port A at the first two addresses and port B at the other two. */
  private final class PiaRegisters implements Device {
    @Override
    public int read(int address, long cycle) {
      if (!drives[selected()].hasDisk()) {
        countPoll();
      }
      return isPortB(address) ? portB.read(address, 0xFF) : portA.read(address, sense(cycle));
    }

    @Override
    public void write(int address, int value, long cycle) {
      carryBits(cycle);
      polls = 0;
      boolean wasStepping = portB.isLow(STEP);
      (isPortB(address) ? portB : portA).write(address, value);
      if (portB.isLow(STEP) && !wasStepping) {
        Drive drive = drives[selected()];
        drive.moveTo(drive.track() + (portB.isLow(INWARD) ? 1 : -1));
      }
    }

    private static boolean isPortB(int address) {
      return (address & 2) != 0;
    }
  }

  /** Status and control, then data. */
  private final class AciaRegisters implements Device {
    @Override
    public int read(int address, long cycle) {
      carryBits(cycle);
      if (Acia.isData(address)) {
        polls = 0;
        return acia.readData();
      }
      countPoll();
      return acia.readStatus();
    }

    @Override
    public void write(int address, int value, long cycle) {
      carryBits(cycle);
      polls = 0;
      if (Acia.isData(address)) {
        acia.writeData(value);
      } else {
        acia.writeControl(value);
      }
    }
  }
}
