package hopstrap.toolchain.osi;

import hopstrap.disk.Disk;
import hopstrap.machine.Stop;
import hopstrap.machine.osi.OsiMachine;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.ToolRun;
import java.util.List;

/**
 * Works an OSI as a person would, through its drives and its console alone. This is the only way in
 * which the host reaches a self-hosted tool there.
 */
public final class Operator {
  private final Dialogue console = new Dialogue();
  private final OsiMachine osi;
  private final ToolRun run;

  /**
   * Puts disks in the drives, from A on, and switches the machine on.
   *
   * @param spent is told of the cycles as they pass
   */
  public Operator(OsiSystem system, List<Disk> disks, Meter spent) {
    this.osi = new OsiMachine(system.rom(), console);
    this.run = new ToolRun(osi, spent);

    for (int drive = 0; drive < disks.size(); drive++) {
      insert(drive, disks.get(drive));
    }
  }

  /** Puts a disk in a drive, which counts from 0 for A. */
  void insert(int drive, Disk disk) {
    osi.insert(drive, disk);
  }

  /** Types, lets the machine run until it waits for more, and returns what it printed meanwhile. */
  public String type(String keys) {
    int shown = console.screen().length();
    console.type(keys);
    Stop stop = run.resume();
    if (!(stop instanceof Stop.InputEnded)) {
      throw ToolRun.failure("OSI", stop);
    }
    return console.screen().substring(shown);
  }
}
