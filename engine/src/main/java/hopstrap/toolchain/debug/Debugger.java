package hopstrap.toolchain.debug;

import hopstrap.cpu.Bus;
import hopstrap.machine.Computer;
import hopstrap.toolchain.inspect.Names;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.source.Origin;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Obeys one command after another. What is wrong with one is thrown as a {@link Mistake}. */
final class Debugger {
  private static final Pattern CONDITION =
      Pattern.compile("([^\\s=!<>]+)\\s*(==?|!=|<=?|>=?)\\s*(\\S+|' ')");
  private static final Pattern ASSIGNMENT = Pattern.compile("([^\\s=]+)\\s*=\\s*(\\S+|' ')");

  private static final Pattern BLANK = Pattern.compile("\\s");
  private static final int USUAL_BYTES = 64;
  private static final int USUAL_INSTRUCTIONS = 10;
  private static final int MOST = 0xFFFF;

  private final Desk desk;
  private final MemoryMap memory;
  private final Supplier<Execution> launcher;
  private final Points points = new Points();
  private Execution execution;

  Debugger(Desk desk, MemoryMap memory, Supplier<Execution> launcher) {
    this.memory = memory;
    this.desk = desk;
    this.launcher = launcher;
    this.execution = launcher.get();
  }

  Execution execution() {
    return execution;
  }

  /** Brings the machine to the user's first line, and shows it. */
  void start() {
    BooleanSupplier goal = execution.toStart();
    report(goal.getAsBoolean() ? List.of() : execution.go(goal, new Points(), desk), false);
  }

  /** Obeys a line, and returns the command that it gave. */
  Command obey(String line) {
    String[] parts = BLANK.split(line.stripLeading(), 2);
    Command command =
        Command.named(parts[0])
            .orElseThrow(() -> new Mistake("there is no command '" + parts[0] + "'; try help"));
    obey(command, parts.length > 1 ? parts[1] : "");
    return command;
  }

  private void obey(Command command, String rest) {
    Arguments arguments = new Arguments(command, rest);
    switch (command) {
      case STEP, NEXT -> repeat(arguments, false, run -> run.toLine(command == Command.NEXT));
      case STEPI, NEXTI ->
          repeat(arguments, true, run -> run.toInstruction(command == Command.NEXTI));
      case FINISH -> go(execution.toReturn());
      case UNTIL -> until(operands().place(arguments.required()));
      case CONTINUE -> go(() -> false);
      case RESTART -> restart();
      case BREAK -> breakpoint(arguments);
      case WATCH -> watch(arguments);
      case DELETE -> arguments.word(0).ifPresentOrElse(this::delete, points::clear);
      case BACKTRACE -> say(inspection().backtrace());
      case REGISTERS -> desk.say(inspection().registers());
      case PRINT -> print(arguments.required());
      case MEMORY -> say(inspection().memory(address(arguments), count(arguments, 1, USUAL_BYTES)));
      case MAP -> say(Inspection.map(memory));
      case LIST -> say(inspection().source(line(arguments)));
      case DISASSEMBLE ->
          say(inspection().code(place(arguments), count(arguments, 1, USUAL_INSTRUCTIONS)));
      case SET -> set(arguments.matching(ASSIGNMENT, rest.strip()));
      case TYPE -> desk.type(rest + "\n");
      case HELP -> desk.say(Command.help());
      case QUIT -> {}
    }
  }

  /** Runs to a goal several times, unless something else stops the program first. */
  private void repeat(
      Arguments arguments, boolean byInstruction, Function<Execution, BooleanSupplier> goal) {
    List<String> news = List.of();
    for (int left = count(arguments, 0, 1); left > 0 && news.isEmpty(); left--) {
      news = execution.go(goal.apply(execution), points, desk);
      report(news, byInstruction);
    }
  }

  private void until(int address) {
    go(() -> execution.pc() == address);
  }

  private void go(BooleanSupplier goal) {
    report(execution.go(goal, points, desk), false);
  }

  private void report(List<String> news, boolean withInstruction) {
    say(news);
    if (!execution.hasFinished()) {
      say(inspection().position(withInstruction));
    }
  }

  private void restart() {
    desk.forgetKeys();
    execution = launcher.get();
    start();
  }

  private void breakpoint(Arguments arguments) {
    if (arguments.word(0).isEmpty()) {
      List<String> all = points.describe(execution.names());
      say(all.isEmpty() ? List.of("There are no breakpoints or watchpoints.") : all);
      return;
    }
    String[] parts = arguments.text().strip().split("\\s+if\\s+", 2);
    int address = operands().place(parts[0]);
    Point point =
        parts.length == 1
            ? new Point.Break(address, computer -> true, "")
            : new Point.Break(
                address, condition(arguments.matching(CONDITION, parts[1])), " if " + parts[1]);
    desk.say(points.add(point, execution.names()));
  }

  private Predicate<Computer> condition(Matcher comparison) {
    Cell cell = operands().cell(comparison.group(1));
    int value = operands().valueFor(cell, comparison.group(3));
    return switch (comparison.group(2)) {
      case "!=" -> computer -> cell.get(computer) != value;
      case "<" -> computer -> cell.get(computer) < value;
      case "<=" -> computer -> cell.get(computer) <= value;
      case ">" -> computer -> cell.get(computer) > value;
      case ">=" -> computer -> cell.get(computer) >= value;
      default -> computer -> cell.get(computer) == value;
    };
  }

  private void watch(Arguments arguments) {
    int address = address(arguments);
    int length = Math.min(count(arguments, 1, extent(arguments.required())), Bus.SIZE - address);
    desk.say(points.add(new Point.Watch(address, length), execution.names()));
  }

  private void delete(String number) {
    points.delete(operands().value(number));
  }

  private void print(String name) {
    Cell cell = operands().cell(name);
    if (cell instanceof Cell.Memory start && extent(name) > start.size()) {
      say(inspection().memory(start.address(), extent(name)));
    } else {
      desk.say(inspection().cell(name, cell));
    }
  }

  private void set(Matcher assignment) {
    Cell cell = operands().cell(assignment.group(1));
    cell.set(execution.computer(), operands().valueFor(cell, assignment.group(2)));
    desk.say(inspection().cell(assignment.group(1), cell));
  }

  /** A name alone stands for the whole of its variable, and anything else for one byte. */
  private int extent(String text) {
    Names names = execution.names();
    return names.isWord(text) ? 2 : names.value(text).map(names::extent).orElse(1);
  }

  private int address(Arguments arguments) {
    if (operands().cell(arguments.required()) instanceof Cell.Memory memory) {
      return memory.address();
    }
    throw new Mistake("'" + arguments.required() + "' is a register, and has no address");
  }

  private int place(Arguments arguments) {
    return arguments.word(0).map(operands()::place).orElseGet(execution::pc);
  }

  private Origin line(Arguments arguments) {
    Optional<Origin> line =
        arguments.word(0).isEmpty()
            ? execution.presentLine()
            : execution.names().origin(place(arguments));
    return line.orElseThrow(() -> new Mistake("that code has no source; disassemble shows it"));
  }

  private int count(Arguments arguments, int index, int usual) {
    return arguments.word(index).map(text -> operands().value(text, 1, MOST)).orElse(usual);
  }

  private void say(List<String> lines) {
    lines.forEach(desk::say);
  }

  private Operands operands() {
    return new Operands(execution);
  }

  private Inspection inspection() {
    return new Inspection(execution);
  }

  /** The text after a command's name, which has no more words than the command takes. */
  private record Arguments(Command command, String text) {
    Arguments {
      int most = StringUtils.split(command.usage()).length - 1;
      if (command != Command.TYPE && StringUtils.split(text.replace("' '", "_")).length > most) {
        throw misuse(command);
      }
    }

    Optional<String> word(int index) {
      return List.of(StringUtils.split(text)).stream().skip(index).findFirst();
    }

    String required() {
      return word(0).orElseThrow(() -> misuse(command));
    }

    Matcher matching(Pattern form, String part) {
      Matcher matcher = form.matcher(part);
      if (!matcher.matches()) {
        throw misuse(command);
      }
      return matcher;
    }

    private static Mistake misuse(Command command) {
      return new Mistake("the form is: " + command.usage());
    }
  }
}
