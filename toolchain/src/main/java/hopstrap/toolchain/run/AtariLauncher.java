package hopstrap.toolchain.run;

import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.disk.MemoryFiles;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.program.Program;
import java.util.List;

/** Starts the Atari. With no drive of the user's, D: is empty and is discarded. */
final class AtariLauncher {
  private AtariLauncher() {}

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
