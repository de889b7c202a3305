package hopstrap.toolchain.platform;

import hopstrap.cpu.Mnemonic;
import hopstrap.cpu.Opcode;
import hopstrap.cpu.Registers;
import hopstrap.machine.Console;
import hopstrap.machine.Noise;
import hopstrap.machine.Stop;
import hopstrap.machine.osi.OsiMachine;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.run.Account;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Starts the OSI, either from the user's disk or with a program under our DOS. */
final class OsiStart {
  /** The DOS's routine that sets where errors go: to A, low, and Y, high. */
  private static final int SET_ERROR_EXIT = 0x2A7D;

  /** An address where no program runs, so that arriving there can only mean an error. */
  private static final int ERROR_EXIT = 0xFFFF;

  /** Where two return addresses go, at the top of the stack. */
  private static final int RETURNS = 0x01FC;

  private static final long BOOT_CYCLES = 50_000_000;

  private OsiStart() {}

  /** A machine that is about to boot the first of its disks. */
  static Run boot(Setup setup) {
    OsiMachine machine = machine(setup, setup.console(), new OsiSystem(setup.system()));
    prepare(machine, setup);
    return new Run(machine);
  }

  /**
   * Boots the DOS unseen, changes to the user's disks, and calls the program. The run is finished
   * when the program returns, or jumps to the DOS's prompt.
   */
  static Run call(Object subject, Program program, Setup setup) {
    program.segments().forEach(segment -> OsiSystem.requireRoom(subject, segment));
    OsiSystem system = new OsiSystem(setup.system());
    Dialogue unseen = new Dialogue();
    unseen.type("D"); // An original ROM asks what to boot.
    SwitchedConsole console = new SwitchedConsole(unseen);
    OsiMachine machine = machine(setup, console, system);
    machine.insert(0, system.systemDisk());
    machine.stopAt(OsiSystem.PROMPT);
    if (!(machine.run(BOOT_CYCLES) instanceof Stop.Finished)) {
      throw Failure.of("hop", "the DOS does not boot with this ROM");
    }
    console.current = setup.console();
    prepare(machine, setup);
    for (Segment segment : program.segments()) {
      machine.load(segment.address(), segment.bytes());
    }
    enter(machine, program.entry());

    Registers registers = machine.cpu().registers();
    Run run =
        new Run(
            machine,
            new Account() {
              @Override
              public Stop meaning(Stop stop) {
                return stop instanceof Stop.Finished && registers.pc() == ERROR_EXIT
                    ? new Stop.Fault("the DOS stopped the program with an error")
                    : stop;
              }
            });
    setup.noise().ifPresent(noise -> dirtyOnEntry(machine, noise));
    return run;
  }

  /** Has the DOS set its error exit and return into the program, which returns to the prompt. */
  private static void enter(OsiMachine machine, int entry) {
    ByteBuffer returns = ByteBuffer.allocate(2 * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    returns.putShort((short) (entry - 1)).putShort((short) (OsiSystem.PROMPT - 1));
    machine.load(RETURNS, returns.array());
    Registers registers = machine.cpu().registers();
    registers.setS((RETURNS - 1) & 0xFF);
    registers.setA(ERROR_EXIT & 0xFF);
    registers.setY(ERROR_EXIT >> 8);
    machine.start(SET_ERROR_EXIT);
    machine.stopAt(ERROR_EXIT);
  }

  /** The DOS needs the registers for the error exit, so they get their noise as it returns. */
  private static void dirtyOnEntry(OsiMachine machine, Noise noise) {
    Registers registers = machine.cpu().registers();
    while (Opcode.of(machine.peek(registers.pc())).mnemonic() != Mnemonic.RTS) {
      machine.cpu().step();
    }
    noise.fill(registers);
  }

  private static OsiMachine machine(Setup setup, Console console, OsiSystem system) {
    try {
      OsiMachine machine = new OsiMachine(setup.rom().orElseGet(system::rom), console);
      setup.noise().ifPresent(machine::dirty);
      return machine;
    } catch (IllegalArgumentException wrongSize) {
      throw Failure.of("hop", String.valueOf(wrongSize.getMessage()));
    }
  }

  private static void prepare(OsiMachine machine, Setup setup) {
    for (int drive = 0; drive < setup.disks().size(); drive++) {
      machine.insert(drive, setup.disks().get(drive));
    }
    setup.until().ifPresent(machine::stopAt);
  }

  /** One console that stands for another, which can be changed. */
  private static final class SwitchedConsole implements Console {
    private Console current;

    SwitchedConsole(Console first) {
      current = first;
    }

    @Override
    public int read(boolean wait) {
      return current.read(wait);
    }

    @Override
    public void write(int character) {
      current.write(character);
    }
  }
}
