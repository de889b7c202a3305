package hopstrap.toolchain.run;

import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Summary;
import hopstrap.machine.intcode.Units;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run of intcode, which either the machine in Java or the one on the OSI can carry out.
 *
 * @param object the program's octal text
 * @param cards what the card reader holds; without them it is the keyboard
 * @param printer whether the printer is apart from the screen
 * @param codeSize the most bytes of code
 * @param stackSize the most cells of stack
 */
public record IntcodeRun(
    Source object, Optional<Source> cards, boolean printer, int codeSize, int stackSize) {
  private static final Pattern CODE_ADDRESS = Pattern.compile("at code address (\\d+)$");

  /**
   * How a run ended.
   *
   * @param summary absent if the OSI was stopped before it could give one
   * @param printed the printer's lines
   */
  public record Outcome(Stop stop, long cycles, Optional<Summary> summary, String printed) {}

  /** A run at the console alone, on a machine of full size. */
  public static IntcodeRun of(Source object) {
    int all = IntcodeMachine.CAPACITY;
    return new IntcodeRun(object, Optional.empty(), false, all, all);
  }

  /**
   * Loads and runs the program. A fault in its text is thrown as a failure that points at it.
   *
   * @param pause is called many times a second
   */
  public Outcome on(Target target, Console console, long maxCycles, Runnable pause) {
    if (target == Target.OSI) {
      return OsiIntcode.run(this, console, maxCycles, pause);
    }
    Dialogue paper = new Dialogue();
    Units units =
        new Units(
            console,
            cards.map(Source::text),
            printer ? Optional.of(paper::write) : Optional.empty());
    byte[] code = Intcode.load(object, codeSize).image().bytes();
    IntcodeMachine machine = new IntcodeMachine(code, stackSize, units);
    Stop stop = new Run(machine).finish(maxCycles, pause);
    String printed = paper.screen();
    String ended = printed.isEmpty() || printed.endsWith("\n") ? printed : printed + "\n";
    return new Outcome(stop, machine.cycles(), Optional.of(machine.summary()), ended);
  }

  /** A fault as an error at the line that its instruction came from, if there is one. */
  public Optional<Diagnostic> locate(Stop.Fault fault) {
    Matcher place = CODE_ADDRESS.matcher(fault.message());
    if (!place.find()) {
      return Optional.empty();
    }
    int address = Integer.parseInt(place.group(1));
    return Intcode.load(object).rows().stream()
        .filter(row -> row.code().overlaps(address, address + 1))
        .map(Program.Row::line)
        .map(
            line ->
                new Diagnostic(
                    Diagnostic.Severity.ERROR,
                    line.origin(),
                    line.originColumn(1),
                    fault.message()))
        .findFirst();
  }
}
