package hopstrap.machine.atari;

import hopstrap.cpu.Registers;
import hopstrap.machine.Board;
import hopstrap.machine.Console;
import hopstrap.machine.Keyboard;
import hopstrap.machine.Noise;
import hopstrap.machine.Stop;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.IoError;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;

/**
 * An 800 XL with BASIC off, at the moment when DOS 2 loads a program. The run is finished when the
 * program returns, jumps through DOSVEC, or resets the machine.
 */
public final class AtariMachine extends Board {
  /** The program that DOS 2 runs when it has booted. */
  public static final String STARTUP_FILE = "AUTORUN.SYS";

  /** What MEMLO holds: the first byte above DOS 2.0S, with its usual buffers. */
  public static final int FIRST_FREE = 0x1CFC;

  /** What MEMTOP holds: the last byte below the display list and the screen. */
  public static final int LAST_FREE = 0xBC1F;

  private static final int SCREEN = 0xBC40;

  // The variables of the OS that a program may rely on.
  private static final int BOOTED = 0x09;
  private static final int DOSVEC = 0x0A;
  private static final int DOSINI = 0x0C;
  private static final int LMARGN = 0x52;
  private static final int RMARGN = 0x53;
  private static final int SAVMSC = 0x58;
  private static final int OLDADR = 0x5E;
  private static final int RAMTOP = 0x6A;
  private static final int RAMSIZ = 0x02E4;
  private static final int MEMTOP = 0x02E5;
  private static final int MEMLO = 0x02E7;

  private static final int STACK = 0x0100;
  private static final int CARRY = 0x01;

  /** Where the code of the boot sectors begins, after their header. */
  private static final int BOOT_HEADER = 6;

  private final Registers registers = cpu().registers();
  private final Cio cio;
  private final DiskHandler sectors;

  /** The segments that the loader has yet to load. */
  private final Queue<Xex.Segment> unloaded = new ArrayDeque<>();

  /**
   * A machine with no program.
   *
   * @param echoes whether E: shows what is typed, which it must if a person is typing
   * @param drives D1:, D2: and so on
   */
  public AtariMachine(Console console, boolean echoes, List<FileStore> drives) {
    super(Rom.START);
    bus.attachRom(Rom.START, Rom.bytes()); // CIO takes the console's put-byte vector from it.
    Keyboard keyboard = new Keyboard(console, registers, () -> stop(new Stop.InputEnded()));
    Keys keys = new Keys(console, keyboard);
    Editor editor = new Editor(console, keys, keyboard, echoes);
    cio = new Cio(bus, registers, editor, keys, new FileManager(drives));
    sectors = new DiskHandler(bus, drives);

    bus.attach(Keys.CH, Keys.CH, keys);
    new Chips(this::stop).attachTo(bus);
    cpu().requireBrkHandler(handler -> false);
    registers.setStatus(0);
    setVariables();
  }

  /**
   * Makes the next run load a program and start it. One that names neither a start nor a routine to
   * call is started at its first byte.
   *
   * @throws IllegalArgumentException if a segment would lie in the ROM
   */
  public void load(Xex program) {
    List<Xex.Segment> segments = program.inRam().segments();
    unloaded.addAll(segments);
    setWord(Xex.RUNAD, program.hasEntry() ? Rom.RETURN : segments.get(0).address());
    start(Rom.LOADER);
  }

  /**
   * Makes the next run start from the disk in D1:. Since Java is the DOS here, a disk that has one
   * of its own goes straight to its startup file.
   *
   * @throws IllegalArgumentException if there is nothing to start, or that is no sound program
   * @throws IoError if the sectors of the startup file are damaged
   */
  public void boot() {
    Dos2Disk disk =
        sectors.disk(1).orElseThrow(() -> new IllegalArgumentException("only an ATR image boots"));
    // Boot sectors have no room to say what is wrong with the file that they load.
    Optional<Xex> startup = disk.find(STARTUP_FILE).map(entry -> startup(disk));
    if (disk.find("DOS.SYS").isEmpty()) {
      loadBootSectors(disk.image());
    } else if (startup.isPresent()) {
      load(startup.get());
    } else {
      throw new IllegalArgumentException(
          "it has no " + STARTUP_FILE + " to run, and the menu of its DOS is not emulated");
    }
  }

  /** The OS keeps the lower half of page zero and $0200-$047F, and the DOS $0700 up to MEMLO. */
  @Override
  public void dirty(Noise noise) {
    super.dirty(noise);
    noise.fill(this, 0x0080, 0x01FF);
    noise.fill(this, 0x0480, 0x06FF);
    noise.fill(this, FIRST_FREE, LAST_FREE);
  }

  @Override
  protected Optional<Stop> jammed(int address) {
    if (address < Rom.START) {
      return super.jammed(address);
    }
    try {
      return enterRom(address);
    } catch (Interruption interruption) {
      return Optional.of(interruption.reason());
    }
  }

  @Override
  protected Stop unhandledBrk(int address) {
    return new Stop.Fault(
        String.format(Locale.ROOT, "the program ran into a BRK at $%04X", address));
  }

  private Optional<Stop> enterRom(int address) {
    if (address == Rom.DOS || address == Rom.WARMSV || address == Rom.COLDSV) {
      return Optional.of(finish());
    }
    if (address == Rom.LOADER) {
      loadSegments();
    } else if (address == Rom.BOOTED) {
      if ((registers.status() & CARRY) != 0) {
        return Optional.of(new Stop.Fault("the boot sectors report a BOOT ERROR"));
      }
      call(bus.peekWord(DOSINI), Rom.STARTED);
    } else if (address == Rom.STARTED) {
      call(bus.peekWord(DOSVEC), Rom.DOS);
    } else if (address == Rom.DSKINV && sectors.isPresent()) {
      cio.answer(sectors.serve());
      registers.setPc(Rom.RETURN);
    } else if (cio.serve(address)) {
      registers.setPc(Rom.RETURN);
    } else {
      return Optional.of(Rom.missing(address));
    }
    return Optional.empty();
  }

  private static Xex startup(Dos2Disk disk) {
    try {
      return Xex.decode(disk.read(STARTUP_FILE)).inRam();
    } catch (IllegalArgumentException damage) {
      throw new IllegalArgumentException(STARTUP_FILE + ": " + damage.getMessage(), damage);
    }
  }

  /** The header is a byte of flags, the count of sectors, their address, and a value for DOSINI. */
  private void loadBootSectors(Atr image) {
    ByteBuffer header = ByteBuffer.wrap(image.read(1)).order(ByteOrder.LITTLE_ENDIAN);
    int count = header.get(1) & 0xFF;
    int address = header.getChar(2);
    if (count == 0) {
      throw new IllegalArgumentException("it does not boot: sector 1 counts no boot sectors");
    }
    for (int i = 0; i < count; i++) {
      load(
          address + i * Atr.BOOT_SECTOR_SIZE,
          Arrays.copyOf(image.read(i + 1), Atr.BOOT_SECTOR_SIZE));
    }
    setWord(DOSINI, header.getChar(4));
    call(address + BOOT_HEADER, Rom.BOOTED);
  }

  /** Loads until a segment asks for a call, or else to the end, and then calls the program. */
  private void loadSegments() {
    while (!unloaded.isEmpty()) {
      Xex.Segment segment = unloaded.remove();
      setWord(Xex.INITAD, Rom.RETURN);
      if (!segment.isInChips()) {
        load(segment.address(), segment.bytes());
      }
      if (segment.sets(Xex.INITAD)) {
        call(bus.peekWord(Xex.INITAD), Rom.LOADER);
        return;
      }
    }
    call(bus.peekWord(Xex.RUNAD), Rom.DOS);
  }

  /** Enters a routine by way of an RTS, so that a stop at its first instruction counts. */
  private void call(int routine, int returnTo) {
    push(returnTo - 1);
    push(routine - 1);
    registers.setPc(Rom.RETURN);
  }

  private Stop finish() {
    try {
      cio.closeFiles();
      return new Stop.Finished();
    } catch (IoError error) {
      return new Stop.Fault("a file that was left open cannot be closed: " + error.getMessage());
    }
  }

  private void setVariables() {
    bus.poke(BOOTED, 1);
    setWord(DOSVEC, Rom.DOS);
    setWord(DOSINI, Rom.RETURN);
    bus.poke(LMARGN, 2);
    bus.poke(RMARGN, 39);
    setWord(SAVMSC, SCREEN);
    setWord(OLDADR, SCREEN);
    bus.poke(RAMTOP, Rom.START >> 8);
    bus.poke(RAMSIZ, Rom.START >> 8);
    setWord(MEMTOP, LAST_FREE);
    setWord(MEMLO, FIRST_FREE);
  }

  private void push(int word) {
    for (int value : new int[] {word >> 8, word}) {
      bus.poke(STACK + registers.s(), value);
      registers.setS(registers.s() - 1);
    }
  }

  private void setWord(int address, int value) {
    bus.poke(address, value);
    bus.poke(address + 1, value >> 8);
  }
}
