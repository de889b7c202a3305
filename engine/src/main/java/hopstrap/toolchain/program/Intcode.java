package hopstrap.toolchain.program;

import hopstrap.machine.intcode.Disassembler;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.LoadError;
import hopstrap.machine.intcode.Loader;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Strings;

/**
 * Programs for the Micro-Pascal machine. Loading their octal text takes the place of assembly. Each
 * row of the program is an instruction, with the line of the source that it came from, and its
 * symbols are the routines.
 */
public final class Intcode {
  private static final int BYTES_PER_LINE = 5;
  private static final Pattern CODE_ADDRESS = Pattern.compile("at code address (\\d+)$");

  private Intcode() {}

  /** A compiler's output, whose line n holds what line n of the source became. */
  public static Source object(Source source, List<String> texts) {
    List<Line> lines =
        IntStream.range(0, texts.size())
            .mapToObj(i -> new Position(source, i + 1).became(texts.get(i)))
            .toList();
    return new Source(source.file(), Language.INTCODE, lines);
  }

  /** A file of any name, as a text for the machine to read. */
  public static Source text(FileProvider files, Path file) {
    return Sources.read(files, file, Language.INTCODE);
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
      throw new Position(object, error.line(), error.column())
          .error(String.valueOf(error.getMessage()));
    }
    return program(loaded.code(), loaded, object);
  }

  /**
   * The code that the linker has made of a text. Java reads the text too, for the line and the
   * routine of each instruction. Where it cannot follow a changed linker, the code has none.
   */
  public static Program listed(byte[] code, Source object) {
    Program bare = Program.of(new Segment(0, code));
    try {
      Loader.Loaded loaded = Loader.load(object.text(), IntcodeMachine.CAPACITY);
      return loaded.code().length == code.length ? program(code, loaded, object) : bare;
    } catch (LoadError beyondJava) {
      return bare;
    }
  }

  private static Program program(byte[] code, Loader.Loaded loaded, Source object) {
    List<Program.Row> rows = new ArrayList<>();
    for (Disassembler.Instruction instruction : Disassembler.disassemble(code)) {
      int at = instruction.address();
      Position from = new Position(object, loaded.lines().get(at));
      byte[] bytes = Arrays.copyOfRange(code, at, at + instruction.length());
      rows.add(new Program.Row(from.became(instruction.text()), new Segment(at, bytes)));
    }
    return new Program(List.of(new Segment(0, code)), 0, symbols(loaded.captions()), rows);
  }

  /** Whether a row is code, and not an entry in the table of a CASE. */
  public static boolean isInstruction(Program.Row row) {
    return !Strings.CS.startsWithAny(row.line().text(), "WHEN ", "OTHERWISE");
  }

  /** A machine's fault as an error at the line that its instruction came from, if there is one. */
  public static Optional<Diagnostic> locate(Source object, String fault) {
    Matcher place = CODE_ADDRESS.matcher(fault);
    if (!place.find()) {
      return Optional.empty();
    }
    int address = Integer.parseInt(place.group(1));
    return load(object).rows().stream()
        .filter(row -> row.code().overlaps(address, address + 1))
        .map(Program.Row::line)
        .map(line -> new Diagnostic(Severity.ERROR, line.origin(), line.originColumn(1), fault))
        .findFirst();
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
              .mapToObj(i -> String.format(Locale.ROOT, "%03o", bytes[i] & 0xFF))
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
