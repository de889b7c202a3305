package hopstrap.toolchain.language;

import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;

/** Reads the listing that {@code assembler/listing.c02} prints, and gives each row its line. */
final class PrintedListing {
  private static final Pattern ADDRESS = Pattern.compile("[0-9A-F]{4} ");
  private static final int BYTES_COLUMN = 6;
  private static final int TEXT_COLUMN = 19;

  private final List<Program.Row> rows = new ArrayList<>();
  private final Map<String, Integer> symbols = new TreeMap<>();

  /** Reads a screen, given the files that the source includes in the order of their opening. */
  PrintedListing(String screen, Source source, List<Source> included) {
    Iterator<Line> outermost = source.lines().iterator();
    Iterator<Source> unopened = included.iterator();
    Deque<Iterator<Line>> open = new ArrayDeque<>();
    for (String text : Text.split(screen)) {
      Matcher address = ADDRESS.matcher(text);
      if (text.startsWith("-- begin ")) {
        open.push(open.isEmpty() ? outermost : unopened.next().lines().iterator());
      } else if (text.equals("-- end")) {
        open.pop();
      } else if (address.lookingAt()) {
        int value = Integer.parseInt(address.group().strip(), 16);
        if (open.isEmpty()) {
          symbols.put(text.substring(BYTES_COLUMN), value);
        } else {
          row(value, text, open.element());
        }
      }
    }
  }

  /** A screen without its rows, whose comments might pass for messages. */
  static String without(String screen) {
    return Text.split(screen).stream()
        .filter(text -> !ADDRESS.matcher(text).lookingAt())
        .collect(Collectors.joining("\n"));
  }

  List<Program.Row> rows() {
    return List.copyOf(rows);
  }

  Map<String, Integer> symbols() {
    return symbols;
  }

  /** A row that has bytes but no text goes on with the one before. */
  private void row(int address, String text, Iterator<Line> lines) {
    String code = text.substring(BYTES_COLUMN - 1, Math.min(text.length(), TEXT_COLUMN));
    byte[] bytes = Hex.parse(code.strip());
    if (bytes.length == 0 || text.length() > TEXT_COLUMN) {
      rows.add(new Program.Row(lines.next(), new Segment(address, bytes)));
    } else {
      Program.Row begun = rows.remove(rows.size() - 1);
      byte[] joined = ArrayUtils.addAll(begun.code().bytes(), bytes);
      rows.add(new Program.Row(begun.line(), new Segment(begun.code().address(), joined)));
    }
  }
}
