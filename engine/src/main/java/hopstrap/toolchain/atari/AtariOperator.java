package hopstrap.toolchain.atari;

import hopstrap.machine.Stop;
import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.Atascii;
import hopstrap.machine.atari.disk.MemoryFiles;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.stage.ToolRun;
import java.util.List;

/**
 * Works an Atari as a person would, through D: and the console alone. This is the only way in which
 * the host reaches a self-hosted tool there. Files are named as on the disk: {@code NAME.EXT}.
 */
public final class AtariOperator {
  private final Dialogue console = new Dialogue();
  private final MemoryFiles drive = new MemoryFiles();
  private final ToolRun run;
  private boolean finished;

  /**
   * Loads a tool, which starts at the first {@link #type}.
   *
   * @param spent is told of the cycles as they pass
   */
  public AtariOperator(Program tool, Meter spent) {
    AtariMachine atari = new AtariMachine(console, true, List.of(drive));
    atari.load(ProgramFile.of("hop", tool));
    this.run = new ToolRun(atari, spent);
  }

  /** Loads a tool of a stage. Those of the first release read again after the end of a file. */
  public static AtariOperator of(Stage stage, String tool, Meter spent) {
    AtariOperator operator = new AtariOperator(stage.program(Target.ATARI, tool), spent);
    if (stage.isOfFirstRelease()) {
      operator.drive.forgiveRereading();
    }
    return operator;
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
    Stop stop = finished ? new Stop.Finished() : run.resume();
    finished = stop instanceof Stop.Finished;
    if (!finished && !(stop instanceof Stop.InputEnded)) {
      throw ToolRun.failure("Atari", stop);
    }
    return console.screen().substring(shown);
  }
}
