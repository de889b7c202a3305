package hopstrap.toolchain.debug;

import hopstrap.machine.Computer;
import hopstrap.machine.Stop;
import hopstrap.toolchain.inspect.CallStack;
import hopstrap.toolchain.inspect.CallStack.Call;
import hopstrap.toolchain.inspect.Names;
import hopstrap.toolchain.inspect.Residents;
import hopstrap.toolchain.inspect.Stepper;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One run of the program. Each way to go on is a <i>goal</i>: a test that is made after every
 * instruction, and that knows where the machine stood when it was set.
 */
final class Execution {
  /** The instructions between two looks at the desk. */
  private static final int BETWEEN_LOOKS = 10_000;

  private final Run run;
  private final Computer computer;
  private final CallStack calls;
  private final Optional<Program> program;
  private final Residents residents;
  private final SourceLines lines;
  private final long maxCycles;
  private Names names;
  private Stop stop = new Stop.CycleLimit();

  Execution(
      Run launched, Optional<Program> program, Stage system, SourceLines lines, long maxCycles) {
    this.computer = (Computer) launched.machine();
    this.calls = new CallStack(computer.cpu().registers());
    this.run = launched.through(new Stepper(computer, calls));
    this.program = program;
    this.lines = lines;
    this.maxCycles = maxCycles;
    this.residents = new Residents(computer, program, system);
    this.names = residents.names();
  }

  Computer computer() {
    return computer;
  }

  Names names() {
    return names;
  }

  SourceLines lines() {
    return lines;
  }

  CallStack calls() {
    return calls;
  }

  int pc() {
    return computer.cpu().registers().pc();
  }

  long cycles() {
    return run.cycles();
  }

  boolean hasFinished() {
    return stop instanceof Stop.Finished;
  }

  boolean isOutOfCycles() {
    return !hasFinished() && cycles() >= maxCycles;
  }

  /** The file of the innermost place that has one. */
  String presentFile() {
    return presentLine()
        .map(Origin::file)
        .orElseThrow(() -> new Mistake("there is no source here; name a file"));
  }

  /** The line of the next instruction or else, outside the source, of the call that led here. */
  Optional<Origin> presentLine() {
    return names.origin(pc()).or(() -> usersCall().flatMap(call -> names.origin(call.site())));
  }

  /** The call that left the user's own code, if the machine is outside that. */
  Optional<Call> usersCall() {
    return isUsers(pc())
        ? Optional.empty()
        : calls.calls().stream().filter(call -> isUsers(call.site())).findFirst();
  }

  /** To the user's own code, past the system's loader and the library's start. */
  BooleanSupplier toStart() {
    if (lines.files().stream().anyMatch(file -> !Library.isCarried(file))) {
      return () -> isUsers(pc());
    }
    return () ->
        program.isEmpty()
            || program.get().segments().stream().anyMatch(code -> code.overlaps(pc(), pc() + 1));
  }

  BooleanSupplier toInstruction(boolean overCalls) {
    int depth = calls.depth();
    return () -> !overCalls || calls.depth() <= depth;
  }

  /**
   * To another line, or to the same one anew. Code with no source is passed through, and so is the
   * library unless the step begins in it. A program with no source at all goes by instructions.
   */
  BooleanSupplier toLine(boolean overCalls) {
    if (lines.files().isEmpty()) {
      return toInstruction(overCalls);
    }
    // A step that was held up for a key goes on from the line that asked for it.
    Optional<Call> asking = stop instanceof Stop.InputEnded ? usersCall() : Optional.empty();
    int address = asking.map(Call::site).orElse(pc());
    int depth = calls.depth() - asking.map(call -> calls.calls().indexOf(call) + 1).orElse(0);
    Optional<Origin> from = names.origin(address);
    boolean inLibrary = from.isPresent() && !isUsersLine(from.get());
    return () -> {
      Optional<Origin> at = names.origin(pc()).filter(line -> inLibrary || isUsersLine(line));
      return at.isPresent()
          && (!overCalls || calls.depth() <= depth)
          && (!at.equals(from) || pc() == address || calls.depth() != depth);
    };
  }

  BooleanSupplier toReturn() {
    int depth = calls.depth();
    if (depth == 0) {
      throw new Mistake("no call is open");
    }
    return () -> calls.depth() < depth;
  }

  /** Runs to a goal. Returns nothing if it got there, and otherwise the lines that say why not. */
  List<String> go(BooleanSupplier goal, Points points, Desk desk) {
    if (hasFinished()) {
      throw new Mistake("the program has finished; restart begins it again");
    }
    List<String> news = new ArrayList<>();
    points.arm(computer);
    desk.whileRunning(() -> loop(goal, points, desk, news));
    names = residents.names();
    return news;
  }

  private void loop(BooleanSupplier goal, Points points, Desk desk, List<String> news) {
    for (long count = 1; !isOutOfCycles(); count++) {
      int address = pc();
      long before = cycles();
      stop = run.finish(before + 1, () -> {});
      if (cycles() > before) {
        points.check(computer, address, names, news);
      }
      if (count % BETWEEN_LOOKS == 0) {
        desk.flush();
      }
      if (desk.isInterrupted() && !hasFinished()) {
        news.add("Interrupted.");
      } else if (!(stop instanceof Stop.CycleLimit)) {
        news.add(explain(stop));
      }
      if (!news.isEmpty() || goal.getAsBoolean()) {
        return;
      }
    }
    news.add("Stopped after " + cycles() + " cycles.");
  }

  private String explain(Stop reason) {
    if (reason instanceof Stop.Fault fault) {
      return "Fault: " + fault.message() + ".";
    }
    return reason instanceof Stop.InputEnded
        ? "The program waits for a key; type gives it some."
        : "The program has finished, after " + cycles() + " cycles.";
  }

  private boolean isUsers(int address) {
    return names.origin(address).filter(Execution::isUsersLine).isPresent();
  }

  private static boolean isUsersLine(Origin line) {
    return !Library.isCarried(line.file());
  }
}
