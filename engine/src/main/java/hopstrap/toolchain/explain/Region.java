package hopstrap.toolchain.explain;

import hopstrap.cpu.Mnemonic;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Program.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A stretch of memory that holds one kind of thing.
 *
 * @param end the address after its last
 * @param owner the file that it came from, or what the machine keeps there
 * @param row the index of its first row, or -1 if it is the machine's
 */
record Region(int first, int end, Kind kind, String owner, int row) {
  /** What a region holds. Its name is that of its colour in the style sheet. */
  enum Kind {
    CODE,
    DATA,
    SYSTEM;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A directive that makes bytes, after the word that may be its label. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?i)\\s*\\d*\\s*(?:([^\\s;]+)\\s+)?(\\.|(?<=\\s))(?:D?BYTE|WORD|D[CS]|HEX|ALIGN)\\b");

  int size() {
    return end - first;
  }

  /** The regions of a program, by address. */
  static List<Region> of(Program program) {
    List<Region> regions = new ArrayList<>();
    for (int index = 0; index < program.rows().size(); index++) {
      Row row = program.rows().get(index);
      if (row.code().bytes().length > 0) {
        String file = row.line().origin().file();
        append(regions, new Region(row.code().address(), row.code().end(), kind(row), file, index));
      }
    }
    regions.sort(Comparator.comparingInt(Region::first));
    return regions;
  }

  /** What a machine has in its memory before any program. */
  static List<Region> of(MemoryMap memory) {
    return memory.areas().stream()
        .map(area -> new Region(area.first(), area.last() + 1, Kind.SYSTEM, area.holds(), -1))
        .toList();
  }

  private static void append(List<Region> regions, Region next) {
    Region last = regions.isEmpty() ? null : regions.get(regions.size() - 1);
    if (last != null
        && last.end == next.first
        && last.kind == next.kind
        && last.owner.equals(next.owner)) {
      regions.set(
          regions.size() - 1, new Region(last.first, next.end, last.kind, last.owner, last.row));
    } else {
      regions.add(next);
    }
  }

  /** In {@code JSR WORD} the second word is a name, but in {@code INC .WORD 0} it is not. */
  private static Kind kind(Row row) {
    Matcher data = DATA.matcher(row.line().text());
    boolean directive =
        data.lookingAt()
            && (!data.group(2).isEmpty()
                || Stream.of(Mnemonic.values())
                    .noneMatch(name -> name.name().equalsIgnoreCase(data.group(1))));
    return directive ? Kind.DATA : Kind.CODE;
  }
}
