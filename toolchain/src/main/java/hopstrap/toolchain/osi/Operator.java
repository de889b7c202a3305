package hopstrap.toolchain.osi;

import hopstrap.disk.Disk;
import hopstrap.machine.Machine;
import hopstrap.machine.Stop;
import hopstrap.machine.osi.OsiMachine;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.stage.Meter;
import java.util.List;

/**
 * Works an OSI as a person would, through its drives and its console alone. This is the only way in
 * which the host reaches a self-hosted tool.
 */
public final class Operator {
  /** Several times what the largest job takes. A damaged tool may well run for ever. */
  private static final long MAX_CYCLES = 4_000_000_000L;

  /** The cycles between two reports of progress. */
  private static final long SLICE = 2_000_000;

  private final Dialogue console = new Dialogue();
  private final Machine machine;
  private final Meter spent;

  /**
   * Puts disks in the drives, from A on, and switches the machine on.
   *
   * @param spent is told of the cycles as they pass
   */
  public Operator(OsiSystem system, List<Disk> disks, Meter spent) {
    OsiMachine osi = new OsiMachine(system.rom(), console);
    this.machine = spent.attach(osi);
    this.spent = spent;
    for (int drive = 0; drive < disks.size(); drive++) {
      osi.insert(drive, disks.get(drive));
    }
  }

  /** Types, lets the machine run until it waits for more, and returns what it printed meanwhile. */
  public String type(String keys) {
    int shown = console.screen().length();
    console.type(keys);
    Stop stop;
    do {
      long before = machine.cycles();
      stop = machine.run(before + SLICE);
      spent.accept(machine.cycles() - before);
    } while (stop instanceof Stop.CycleLimit && machine.cycles() < MAX_CYCLES);
    if (stop instanceof Stop.InputEnded) {
      return console.screen().substring(shown);
    }
    String why = stop instanceof Stop.Fault fault ? fault.message() : "it does not come to an end";
    throw Failure.of("hop", "a self-hosted tool failed on the OSI: " + why);
  }
}
