package hopstrap.toolchain.run;

import hopstrap.machine.bare.BareMachine;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Units;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import java.util.Optional;

/** Puts a program into a machine. */
public final class Launcher {
  private Launcher() {}

  /** A run that begins at the program's entry. A failure calls the program {@code subject}. */
  public static Run launch(Object subject, Program program, Target target, Setup setup) {
    program.segments().forEach(segment -> segment.requireAddressable(subject));
    return switch (target) {
      case OSI -> OsiLauncher.launch(subject, program, setup);
      case ATARI -> AtariLauncher.launch(subject, program, setup);
      case INTCODE -> intcode(program, setup);
      case TEACHING -> throw Failure.of(subject, "the teaching machine runs only a .sim source");
      case BARE -> bare(program, setup);
    };
  }

  private static Run intcode(Program program, Setup setup) {
    Units units = new Units(setup.console(), Optional.empty(), Optional.empty());
    return new Run(new IntcodeMachine(program.image().bytes(), IntcodeMachine.CAPACITY, units));
  }

  private static Run bare(Program program, Setup setup) {
    BareMachine machine = new BareMachine(setup.console());
    for (Segment segment : program.segments()) {
      machine.load(segment.address(), segment.bytes());
    }
    machine.start(program.entry());
    setup.until().ifPresent(machine::stopAt);
    return new Run(machine);
  }
}
