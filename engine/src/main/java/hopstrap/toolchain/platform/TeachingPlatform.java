package hopstrap.toolchain.platform;

import hopstrap.machine.Stop;
import hopstrap.machine.teaching.Message;
import hopstrap.machine.teaching.TeachingMachine;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.TeachingProgram;
import hopstrap.toolchain.run.Account;
import hopstrap.toolchain.run.Onlooker;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Origin;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Safigan's simplified 6502, which carries out statements and has no machine code. */
public final class TeachingPlatform implements Platform {
  @Override
  public MemoryMap memory() {
    return MemoryMap.EMPTY;
  }

  @Override
  public Run start(Object subject, Program program, Setup setup) {
    throw Failure.of(subject, "the teaching machine runs only a .sim source");
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.LESSONS);
  }

  /** A run that begins at the first statement. */
  public static Run teach(TeachingProgram program, Setup setup) {
    TeachingMachine machine =
        new TeachingMachine(
            program.lesson(),
            setup.fittings().memorySize(),
            setup.consoleByLines(),
            new Teacher(program, setup.onlooker()));
    return new Run(
        machine,
        new Account() {
          @Override
          public Optional<Diagnostic> locate(Stop.Fault fault) {
            return machine.error().map(program::diagnostic);
          }

          @Override
          public Map<Origin, Long> statements() {
            Map<Origin, Long> lines = new HashMap<>();
            machine
                .visits()
                .forEach((n, count) -> lines.put(program.source().line(n).origin(), count));
            return lines;
          }
        });
  }

  /** Passes on to the onlooker what the machine has to say. */
  private record Teacher(TeachingProgram program, Onlooker onlooker)
      implements TeachingMachine.Teacher {
    @Override
    public void warn(Message warning) {
      onlooker.remark(program.diagnostic(warning).report());
    }

    @Override
    public void ran(Supplier<String> line) {
      if (onlooker.traces()) {
        onlooker.remark(line.get());
      }
    }

    @Override
    public boolean resumes(Supplier<String> line) {
      return onlooker.resumes(line.get());
    }
  }
}
