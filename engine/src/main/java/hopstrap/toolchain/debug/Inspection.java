package hopstrap.toolchain.debug;

import hopstrap.cpu.Bus;
import hopstrap.machine.Computer;
import hopstrap.toolchain.inspect.CallStack.Call;
import hopstrap.toolchain.inspect.Instruction;
import hopstrap.toolchain.inspect.Names;
import hopstrap.toolchain.inspect.Views;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.source.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** The lines that show a stopped machine. Looking changes nothing in it. */
record Inspection(Execution execution) {
  private static final int BYTES_PER_LINE = 16;

  /** The lines of a listing on either side of the one that was asked for. */
  private static final int CONTEXT = 5;

  private static final String HERE = "=> ";
  private static final String ELSEWHERE = "   ";

  /** Such as {@code $4016 TOWER+8 (hanoi.ghp:25)}, as far as that is known. */
  static String where(int address, Names names) {
    return "$"
        + Hex.ofWord(address)
        + (names.place(address).startsWith("$") ? "" : " " + names.place(address))
        + names.origin(address).map(at -> " (" + at.file() + ":" + at.number() + ")").orElse("");
  }

  /** A line for each area. */
  static List<String> map(MemoryMap memory) {
    return memory.areas().stream()
        .map(area -> Hex.ofWord(area.first()) + "-" + Hex.ofWord(area.last()) + "  " + area.holds())
        .toList();
  }

  /** The next source line, and the next instruction if that is wanted or is all there is. */
  List<String> position(boolean withInstruction) {
    int pc = execution.pc();
    Optional<Origin> origin = names().origin(pc);
    List<String> lines = new ArrayList<>();
    lines.add(origin.map(Views::line).orElseGet(() -> "In " + names().routine(pc)));
    if (withInstruction || origin.isEmpty()) {
      lines.add(HERE + Views.instruction(instruction(pc), names()));
    }
    execution
        .usersCall()
        .flatMap(call -> names().origin(call.site()))
        .ifPresent(caller -> lines.add("Called from " + Views.line(caller)));
    return lines;
  }

  List<String> backtrace() {
    List<String> lines = new ArrayList<>(List.of("#0  " + where(execution.pc(), names())));
    for (Call call : execution.calls().calls()) {
      lines.add(StringUtils.rightPad("#" + lines.size(), 3) + " " + where(call.site(), names()));
    }
    return lines;
  }

  String registers() {
    return "PC=%s %s  cycles: %d"
        .formatted(
            Hex.ofWord(execution.pc()),
            Views.registers(computer().cpu().registers()),
            execution.cycles());
  }

  /** A cell as a number and as a character, after its name and any address. */
  String cell(String name, Cell cell) {
    int value = cell.get(computer());
    String address = cell instanceof Cell.Memory at ? " ($" + Hex.ofWord(at.address()) + ")" : "";
    String hex = cell.limit() > 0xFF ? Hex.ofWord(value) : Hex.ofByte(value);
    String character = isPrintable(value) ? " '" + (char) value + "'" : "";
    return name + address + " = $" + hex + " " + value + character;
  }

  List<String> memory(int address, int length) {
    List<String> lines = new ArrayList<>();
    int end = Math.min(address + length, Bus.SIZE);
    for (int start = address; start < end; start += BYTES_PER_LINE) {
      StringBuilder bytes = new StringBuilder();
      StringBuilder characters = new StringBuilder();
      for (int at = start; at < Math.min(start + BYTES_PER_LINE, end); at++) {
        int value = computer().peek(at);
        bytes.append(Hex.ofByte(value)).append(' ');
        characters.append(isPrintable(value) ? (char) value : '.');
      }
      String padded = StringUtils.rightPad(bytes.toString(), 3 * BYTES_PER_LINE);
      lines.add(Hex.ofWord(start) + "  " + padded + "|" + characters + "|");
    }
    return lines;
  }

  /** The source around a line. */
  List<String> source(Origin centre) {
    List<String> text = execution.lines().text(centre.file());
    if (centre.number() > text.size()) {
      return List.of(Views.line(centre));
    }
    int present =
        execution
            .presentLine()
            .filter(at -> at.file().equals(centre.file()))
            .map(Origin::number)
            .orElse(0);
    List<String> lines = new ArrayList<>();
    int last = Math.min(centre.number() + CONTEXT, text.size());
    for (int number = Math.max(1, centre.number() - CONTEXT); number <= last; number++) {
      String mark = number == present ? HERE : ELSEWHERE;
      String line = "%s%4d  %s".formatted(mark, number, Views.printable(text.get(number - 1)));
      lines.add(line.stripTrailing());
    }
    return lines;
  }

  /** Instructions, each after its source line or its label. */
  List<String> code(int address, int count) {
    List<String> lines = new ArrayList<>();
    Optional<Origin> shown = Optional.empty();
    for (int i = 0, at = address; i < count && at < Bus.SIZE; i++, at = instruction(at).end()) {
      Views.heading(at, shown, names()).ifPresent(lines::add);
      shown = names().origin(at);
      String mark = at == execution.pc() ? HERE : ELSEWHERE;
      lines.add(mark + Views.instruction(instruction(at), names()));
    }
    return lines;
  }

  private static boolean isPrintable(int value) {
    return value >= ' ' && value <= '~';
  }

  private Instruction instruction(int address) {
    return Instruction.at(computer()::peek, address);
  }

  private Names names() {
    return execution.names();
  }

  private Computer computer() {
    return execution.computer();
  }
}
