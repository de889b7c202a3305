package hopstrap.toolchain.program;

import hopstrap.toolchain.io.Hex;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A program's rows and symbols, as text for people and for debuggers. */
public final class Listing {
  private static final int BYTES_PER_LINE = 4;

  /** The names that VICE keeps for the registers of a 6502, in capitals only. */
  private static final Set<String> REGISTERS = Set.of("A", "X", "Y", "PC", "SP", "FL");

  private Listing() {}

  /** Each line of assembly language after its address and bytes. Long data takes more lines. */
  public static String of(Program program) {
    StringBuilder listing = new StringBuilder();
    for (Program.Row row : program.rows()) {
      byte[] bytes = row.code().bytes();
      int at = 0;
      do {
        String code = Hex.ofBytes(bytes, at, BYTES_PER_LINE);
        String text = at == 0 ? row.line().text() : "";
        String line = Hex.ofWord(row.code().address() + at) + "  " + StringUtils.rightPad(code, 13);
        listing.append((line + text).stripTrailing()).append('\n');
        at += BYTES_PER_LINE;
      } while (at < bytes.length);
    }
    return listing.toString();
  }

  /** The symbols as a label file of the VICE monitor, by address. */
  public static String symbols(Program program) {
    return program.symbols().entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(
            symbol ->
                "al C:"
                    + Hex.ofWord(symbol.getValue())
                    + " ."
                    + label(symbol.getKey(), program)
                    + "\n")
        .collect(Collectors.joining());
  }

  /** A register's name gains underscores, until it is no other symbol's. */
  private static String label(String name, Program program) {
    if (!REGISTERS.contains(name)) {
      return name;
    }
    String label = name + "_";
    while (program.symbols().containsKey(label)) {
      label += "_";
    }
    return label;
  }
}
