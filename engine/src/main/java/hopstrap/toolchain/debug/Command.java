package hopstrap.toolchain.debug;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The debugger's commands, from which its help and its completion are made. */
enum Command {
  STEP("s", "[N]", "run to another source line"),
  NEXT("n", "[N]", "the same, over calls"),
  STEPI("si", "[N]", "run one instruction"),
  NEXTI("ni", "[N]", "the same, over calls"),
  FINISH("f", "", "run until this routine returns"),
  UNTIL("u", "PLACE", "run to a place"),
  CONTINUE("c", "", "run until something stops the program"),
  RESTART("", "", "begin again, with the same breakpoints"),
  BREAK("b", "[PLACE [if CELL = VALUE]]", "set a breakpoint, or list them; also != < >"),
  WATCH("w", "ADDRESS [LENGTH]", "stop when memory changes"),
  DELETE("d", "[NUMBER]", "delete a breakpoint or watchpoint, or all"),
  BACKTRACE("bt", "", "show the calls that have not returned"),
  REGISTERS("r", "", "show the registers and the cycles"),
  PRINT("p", "CELL", "show a variable or a register"),
  MEMORY("x", "ADDRESS [LENGTH]", "show memory"),
  MAP("", "", "show what the machine keeps where"),
  LIST("l", "[PLACE]", "show the source"),
  DISASSEMBLE("dis", "[PLACE [N]]", "show instructions"),
  SET("", "CELL = VALUE", "change a byte or a register"),
  TYPE("", "[TEXT]", "give the program a line of keys"),
  HELP("h", "", "show this"),
  QUIT("q", "", "leave");

  private static final String TERMS =
      """

      An ADDRESS or a VALUE is a sum of names, 42, $2A, %101010 and 'c', with no spaces.
      A PLACE is an address, FILE:LINE, or :LINE in the present file.
      A CELL is an address, NAME[INDEX], or one of the registers a x y sp pc flags.""";

  private final String abbreviation;
  private final String arguments;
  private final String purpose;

  Command(String abbreviation, String arguments, String purpose) {
    this.abbreviation = abbreviation;
    this.arguments = arguments;
    this.purpose = purpose;
  }

  static Optional<Command> named(String word) {
    return Stream.of(values())
        .filter(c -> c.name().equalsIgnoreCase(word) || c.abbreviation.equalsIgnoreCase(word))
        .findFirst();
  }

  static String help() {
    return Stream.of(values())
            .map(c -> "%-4s%-33s%s\n".formatted(c.abbreviation, c.usage(), c.purpose))
            .collect(Collectors.joining())
        + TERMS;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String usage() {
    return (word() + " " + arguments).strip();
  }

  /** Whether an empty line at a terminal gives it again. */
  boolean repeats() {
    return EnumSet.range(STEP, CONTINUE).contains(this);
  }
}
