package hopstrap.toolchain.language;

import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells where each line of the C02 compiler's output came from, by the comments that it wrote:
 * {@code ;#begin name} and {@code ;#end} around an included file, {@code ;line: text} before the
 * code of a line, and {@code ;#at file line} before a variable.
 */
final class C02Marks {
  private static final Pattern SOURCE_LINE = Pattern.compile(";(\\d{1,5}): .*");
  private static final Pattern VARIABLE = Pattern.compile(";#at (\\d{1,3}) (\\d{1,5})");
  private static final Pattern ASSEMBLY_FILE = Pattern.compile("(?i);#begin .*\\.(a02|asm).");

  private C02Marks() {}

  /** The lines with their origins, given the files in the order in which they were opened. */
  static List<Line> trace(List<String> texts, List<Source> files) {
    List<Line> lines = new ArrayList<>();
    Iterator<Source> unopened = files.iterator();
    Deque<Source> open = new ArrayDeque<>(List.of(unopened.next()));
    Position from = new Position(open.element(), 1);
    int copied = 0;
    int toCopy = 0;
    for (String text : texts) {
      Matcher line = SOURCE_LINE.matcher(text);
      Matcher variable = VARIABLE.matcher(text);
      if (copied < toCopy) {
        from = new Position(open.element(), ++copied);
      } else if (line.matches()) {
        from = new Position(open.element(), Integer.parseInt(line.group(1)));
      } else if (variable.matches()) {
        Source file = files.get(Integer.parseInt(variable.group(1)));
        from = new Position(file, Integer.parseInt(variable.group(2)));
      } else if (text.startsWith(";#begin ")) {
        open.push(unopened.next());
        copied = 0;
        toCopy = ASSEMBLY_FILE.matcher(text).matches() ? open.element().lines().size() : 0;
      } else if (text.equals(";#end")) {
        open.pop();
      }
      lines.add(from.became(text));
    }
    return lines;
  }
}
