package hopstrap.toolchain.run;

import hopstrap.disk.DiskException;
import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.disk.MemoryFiles;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.program.Program;
import java.nio.file.Path;
import java.util.List;

/** Starts the Atari. With no drive of the user's, D: is empty and is discarded. */
public final class AtariLauncher {
  private AtariLauncher() {}

  public static boolean isImage(Path file) {
    return HostFiles.ending(file).equals(".atr");
  }

  /**
   * A machine that is about to boot the first of its disks, which a failure calls {@code subject}.
   */
  public static Run boot(Object subject, Setup setup) {
    AtariMachine machine = machine(setup);
    try {
      machine.boot();
    } catch (IllegalArgumentException | DiskException cannot) {
      throw Failure.of(subject, String.valueOf(cannot.getMessage()));
    }
    return new Run(machine);
  }

  static Run launch(Object subject, Program program, Setup setup) {
    AtariMachine machine = machine(setup);
    machine.load(ProgramFile.of(subject, program));
    return new Run(machine);
  }

  private static AtariMachine machine(Setup setup) {
    boolean typed = setup.console() instanceof HostConsole host && host.isTerminal();
    AtariMachine machine =
        new AtariMachine(
            setup.console(),
            typed,
            setup.drives().isEmpty() ? List.of(new MemoryFiles()) : setup.drives());
    setup.until().ifPresent(machine::stopAt);
    return machine;
  }
}
