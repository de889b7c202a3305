package hopstrap.toolchain.build;

import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Units;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.stage.ToolRun;
import java.util.Optional;

/**
 * Runs the self-hosted Micro-Pascal compiler on the intcode machine. The source is its cards, and
 * the object is what it prints.
 */
final class HostedMicroPascal {
  /** Many times what the largest job takes. A damaged compiler may well run for ever. */
  private static final long MAX_INSTRUCTIONS = 1_000_000_000;

  private HostedMicroPascal() {}

  static Source compile(Stage stage, Source source, Job job) {
    byte[] compiler = stage.program(Target.INTCODE, "micropascal").image().bytes();
    Dialogue console = new Dialogue();
    Dialogue printer = new Dialogue();
    Units units = new Units(console, Optional.of(source.text()), Optional.of(printer::write));
    IntcodeMachine machine = new IntcodeMachine(compiler, IntcodeMachine.CAPACITY, units);
    Stop stop = machine.run(MAX_INSTRUCTIONS);
    job.cycles().accept(machine.cycles());
    if (!(stop instanceof Stop.Finished)) {
      throw ToolRun.failure("intcode machine", stop);
    }
    ToolReport.check(console.screen(), name -> source, job);
    return Intcode.object(source, printer.screen().lines().toList());
  }
}
