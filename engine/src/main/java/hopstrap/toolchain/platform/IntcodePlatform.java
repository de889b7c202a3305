package hopstrap.toolchain.platform;

import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Summary;
import hopstrap.machine.intcode.Units;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.Notation;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.run.Account;
import hopstrap.toolchain.run.Fittings;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Bandy's machine for Micro-Pascal, played by Java. Its loader is a part of it. */
public final class IntcodePlatform implements Platform {
  @Override
  public MemoryMap memory() {
    return MemoryMap.EMPTY;
  }

  @Override
  public Run start(Object subject, Program program, Setup setup) {
    return run(program, Optional.empty(), setup.console(), setup.fittings());
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.INTCODE);
  }

  /** Decimal addresses and octal bytes, as the thesis has them. */
  @Override
  public Notation notation() {
    return new Notation(Integer::toString, value -> String.format(Locale.ROOT, "%03o", value));
  }

  @Override
  public Run interpret(Source object, Setup setup) {
    Program program = Intcode.load(object, setup.fittings().codeSize());
    return run(program, Optional.of(object), setup.consoleByLines(), setup.fittings());
  }

  private static Run run(
      Program program, Optional<Source> object, Console console, Fittings fittings) {
    Dialogue paper = new Dialogue();
    Units units =
        new Units(
            console,
            fittings.cards().map(Source::text),
            fittings.printer() ? Optional.of(paper::write) : Optional.empty());
    IntcodeMachine machine =
        new IntcodeMachine(program.image().bytes(), fittings.stackSize(), units);
    return new Run(machine, new Counts(machine, object, paper));
  }

  /** What the machine itself keeps count of. */
  private record Counts(IntcodeMachine machine, Optional<Source> object, Dialogue paper)
      implements Account {
    @Override
    public Optional<Diagnostic> locate(Stop.Fault fault) {
      return object.flatMap(text -> Intcode.locate(text, fault.message()));
    }

    @Override
    public Optional<Summary> summary() {
      return Optional.of(machine.summary());
    }

    @Override
    public String printed() {
      return Text.join(Text.split(paper.screen()));
    }

    @Override
    public long visits(int address) {
      return machine.visits(address);
    }
  }
}
