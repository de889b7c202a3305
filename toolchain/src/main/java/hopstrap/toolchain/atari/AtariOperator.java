package hopstrap.toolchain.atari;

import hopstrap.machine.Machine;
import hopstrap.machine.Stop;
import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.Atascii;
import hopstrap.machine.atari.disk.MemoryFiles;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.stage.Meter;
import java.util.List;

/**
 * Works an Atari as a person would, through D: and the console alone. This is the only way in which
 * the host reaches a self-hosted tool there. Files are named as on the disk: {@code NAME.EXT}.
 */
public final class AtariOperator {
  /** Several times what the largest job takes. A damaged tool may well run for ever. */
  private static final long MAX_CYCLES = 4_000_000_000L;

  /** The cycles between two reports of progress. */
  private static final long SLICE = 2_000_000;

  private final Dialogue console = new Dialogue();
  private final MemoryFiles drive = new MemoryFiles();
  private final Machine machine;
  private final Meter spent;
  private boolean finished;

  /**
   * Loads a tool, which starts at the first {@link #type}.
   *
   * @param spent is told of the cycles as they pass
   */
  public AtariOperator(Program tool, Meter spent) {
    this.spent = spent;
    AtariMachine atari = new AtariMachine(console, true, List.of(drive));
    atari.load(ProgramFile.of("hop", tool));
    this.machine = spent.attach(atari);
  }

  public void write(String name, byte[] bytes) {
    drive.lend(name, bytes.length, bytes::clone, false);
  }

  public void writeText(String name, List<String> lines) {
    write(name, Atascii.text(lines));
  }

  public byte[] read(String name) {
    if (drive.find(name).isEmpty()) {
      throw Failure.of("hop", "a self-hosted tool did not write its file " + name);
    }
    return drive.read(name);
  }

  public List<String> readText(String name) {
    return Atascii.lines(read(name));
  }

  /**
   * Types, lets the tool run until it ends or waits for more, and returns what the screen gained
   * meanwhile. That includes the lines that were typed, as far as the tool has read them.
   */
  public String type(String keys) {
    int shown = console.screen().length();
    console.type(keys);
    Stop stop = finished ? new Stop.Finished() : new Stop.CycleLimit();
    while (stop instanceof Stop.CycleLimit && machine.cycles() < MAX_CYCLES) {
      long before = machine.cycles();
      stop = machine.run(before + SLICE);
      spent.accept(machine.cycles() - before);
    }
    finished = stop instanceof Stop.Finished;
    if (finished || stop instanceof Stop.InputEnded) {
      return console.screen().substring(shown);
    }
    String why = stop instanceof Stop.Fault fault ? fault.message() : "it does not come to an end";
    throw Failure.of("hop", "a self-hosted tool failed on the Atari: " + why);
  }
}
