package hopstrap.toolchain.debug;

import hopstrap.machine.Computer;
import hopstrap.toolchain.debug.Cell.Register;
import hopstrap.toolchain.inspect.Names;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads what follows a command: values, cells and places. */
record Operands(Execution execution) {
  private static final Pattern TERM = Pattern.compile("\\G([+-]|^)('.'|[^+-]+)");
  private static final Pattern ELEMENT = Pattern.compile("([^\\[]+)\\[(.+)]");
  private static final Pattern LINE = Pattern.compile("(.*):(\\d{1,9})");

  /** value = [ "-" ] term { ( "+" | "-" ) term } */
  int value(String text) {
    Matcher term = TERM.matcher(text);
    long sum = 0;
    int end = 0;
    while (term.find()) {
      sum += term.group(1).equals("-") ? -term(term.group(2)) : term(term.group(2));
      end = term.end();
    }
    if (end == 0 || end < text.length()) {
      throw new Mistake("'" + text + "' is not a value");
    }
    if (Math.abs(sum) > 0xFFFF) {
      throw new Mistake("'" + text + "' does not fit in 16 bits");
    }
    return (int) sum;
  }

  /** A value from {@code least} to {@code most}. */
  int value(String text, int least, int most) {
    int value = value(text);
    if (value < least || value > most) {
      throw new Mistake(
          "'%s' is %d, and must be from %d to %d".formatted(text, value, least, most));
    }
    return value;
  }

  /** A value that a cell can hold. A negative one is taken in two's complement. */
  int valueFor(Cell cell, String text) {
    return value(text, -(cell.limit() + 1) / 2, cell.limit()) & cell.limit();
  }

  int address(String text) {
    return value(text, 0, 0xFFFF);
  }

  /** cell = register | value "[" index "]" | value */
  Cell cell(String text) {
    Optional<Register> register = register(text);
    if (register.isPresent()) {
      return register.get();
    }
    Matcher element = ELEMENT.matcher(text);
    return element.matches()
        ? new Cell.Memory((address(element.group(1)) + index(element.group(2))) & 0xFFFF, 1)
        : new Cell.Memory(address(text), names().isWord(text) ? 2 : 1);
  }

  /** place = [ file ] ":" line | value */
  int place(String text) {
    Matcher line = LINE.matcher(text);
    return line.matches()
        ? execution.lines().address(file(line.group(1)), Integer.parseInt(line.group(2)))
        : address(text);
  }

  /** index = cell | value, where a name alone stands for the variable's contents */
  private int index(String text) {
    boolean variable =
        names().isWord(text) || names().value(text).flatMap(names()::label).isPresent();
    return variable ? cell(text).get(computer()) : value(text);
  }

  private String file(String name) {
    return name.isEmpty() ? execution.presentFile() : execution.lines().file(name);
  }

  /** term = "'" character "'" | number | register | name */
  private int term(String text) {
    if (text.matches("'.'")) {
      return text.charAt(1);
    }
    if (text.matches("[\\d$%].*")) {
      return number(text);
    }
    return register(text)
        .map(register -> register.get(computer()))
        .or(() -> names().value(text))
        .orElseThrow(() -> new Mistake("'" + text + "' is not declared"));
  }

  /** number = digits | "$" digits | "0x" digits | "%" digits */
  private static int number(String text) {
    String digits = text.replaceFirst("^(\\$|0[xX]|%)", "");
    try {
      return Integer.parseInt(digits, text.startsWith("%") ? 2 : digits.equals(text) ? 10 : 16);
    } catch (NumberFormatException bad) {
      throw new Mistake("'" + text + "' is not a number");
    }
  }

  /** register = [ "." ] name, where the dot is needed if the program uses the name too */
  private Optional<Register> register(String text) {
    return names().isOwn(text)
        ? Optional.empty()
        : Register.named(StringUtils.stripStart(text, "."));
  }

  private Names names() {
    return execution.names();
  }

  private Computer computer() {
    return execution.computer();
  }
}
