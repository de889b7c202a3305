package hopstrap.toolchain.coverage;

import hopstrap.cpu.Bus;
import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import hopstrap.toolchain.inspect.Names;
import hopstrap.toolchain.inspect.Stepper;
import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Origin;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** How often a 6502 has carried out the instruction at each address. */
public final class Visits {
  private final long[] counts = new long[Bus.SIZE];

  /** The same run, not yet begun, which is counted here unless its machine counts for itself. */
  public Run watch(Run run) {
    return run.machine() instanceof Computer computer ? run.through(watch(computer)) : run;
  }

  Machine watch(Computer computer) {
    return new Stepper(computer, (instruction, cycles) -> counts[instruction.address()]++);
  }

  long at(int address) {
    return counts[address];
  }

  /** Adds the counts of the addresses that a program takes. */
  void add(IntToLongFunction more, Segment image) {
    for (int address = image.address(); address < image.end(); address++) {
      counts[address] += more.applyAsLong(address);
    }
  }

  /** The lines of a source after a run that was watched. An interpreter on a 6502 tells of none. */
  public Map<Origin, Long> byLine(Route route, Product product, Run run) {
    if (!route.has(Feature.SYMBOLS)) {
      return run.account().statements();
    }
    if (route.isInterpreted()) {
      return Map.of();
    }
    return byLine(
        product.program(),
        route.language().orElseThrow(),
        route.has(Feature.PROCESSOR) ? this::at : run.account()::visits);
  }

  /** Each line that became instructions, with the count of the one that ran most often. */
  static Map<Origin, Long> byLine(Program program, Language language, IntToLongFunction visits) {
    Map<Origin, Long> lines = new HashMap<>();
    for (Program.Row row : program.rows()) {
      if (language.isInterpreted() ? Intcode.isInstruction(row) : Names.isInstruction(row)) {
        lines.merge(row.line().origin(), visits.applyAsLong(row.code().address()), Math::max);
      }
    }
    return lines;
  }
}
