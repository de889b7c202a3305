package hopstrap.toolchain.program;

import hopstrap.machine.intcode.Disassembler;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.LoadError;
import hopstrap.machine.intcode.Loader;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Programs for the Micro-Pascal machine. Loading their octal text takes the place of assembly. Each
 * row of the program is an instruction, with the line of the source that it came from, and its
 * symbols are the routines.
 */
public final class Intcode {
  private static final int BYTES_PER_LINE = 5;

  private Intcode() {}

  /** A compiler's output, whose line n holds what line n of the source became. */
  public static Source object(Source source, List<String> texts) {
    List<Line> lines =
        IntStream.range(0, texts.size())
            .mapToObj(i -> new Line(texts.get(i), source.line(i + 1).origin()))
            .toList();
    return new Source(source.file(), Language.INTCODE, lines);
  }

  public static Program load(Source object) {
    return load(object, IntcodeMachine.CAPACITY);
  }

  /** Loads the text into a code array of this many bytes. */
  public static Program load(Source object, int capacity) {
    Loader.Loaded loaded;
    try {
      loaded = Loader.load(object.text(), capacity);
    } catch (LoadError error) {
      String text = String.valueOf(error.getMessage());
      throw object.diagnostic(Severity.ERROR, error.line(), error.column(), text).failure();
    }
    byte[] code = loaded.code();
    List<Program.Row> rows = new ArrayList<>();
    for (Disassembler.Instruction instruction : Disassembler.disassemble(code)) {
      int at = instruction.address();
      Origin origin = object.line(loaded.lines().get(at)).origin();
      byte[] bytes = Arrays.copyOfRange(code, at, at + instruction.length());
      rows.add(new Program.Row(new Line(instruction.text(), origin), new Segment(at, bytes)));
    }
    return new Program(List.of(new Segment(0, code)), 0, symbols(loaded.captions()), rows);
  }

  /**
   * Each instruction after its address in decimal and its bytes in octal, under the name of its
   * routine.
   *
   * @param withSource whether each line of the source stands above its instructions
   */
  public static String listing(Program program, boolean withSource) {
    Map<Integer, String> names = new HashMap<>();
    program.symbols().forEach((name, address) -> names.put(address, name));
    StringBuilder listing = new StringBuilder();
    Origin shown = null;
    for (Program.Row row : program.rows()) {
      if (names.containsKey(row.code().address())) {
        listing.append(names.get(row.code().address())).append(":\n");
      }
      if (withSource && !row.line().origin().equals(shown)) {
        shown = row.line().origin();
        listing.append("; " + shown.number() + ": " + Line.of(shown).text().strip() + "\n");
      }
      listing.append(lines(row));
    }
    return listing.toString();
  }

  private static String lines(Program.Row row) {
    StringBuilder lines = new StringBuilder();
    byte[] bytes = row.code().bytes();
    for (int at = 0; at < bytes.length; at += BYTES_PER_LINE) {
      String octal =
          IntStream.range(at, Math.min(at + BYTES_PER_LINE, bytes.length))
              .mapToObj(i -> String.format(Locale.ROOT, "%03o", bytes[i]))
              .collect(Collectors.joining(" "));
      String text = at == 0 ? row.line().text() : "";
      String line =
          String.format(Locale.ROOT, "%5d  %-19s  %s", row.code().address() + at, octal, text);
      lines.append(line.stripTrailing()).append('\n');
    }
    return lines.toString();
  }

  /** A name that comes again, as that of a FORWARD routine does, gains its address. */
  private static Map<String, Integer> symbols(Map<Integer, String> captions) {
    Map<String, Integer> symbols = new HashMap<>();
    captions.forEach(
        (address, name) ->
            symbols.put(symbols.containsKey(name) ? name + "@" + address : name, address));
    return symbols;
  }
}
