package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.program.Segment;
import java.util.List;
import java.util.Locale;

/**
 * The text of a snapshot, which docs/snapshots.md defines. It is all printable ASCII, tabs and line
 * feeds, and no line ends with a blank, so that no editor and no checkout changes its meaning.
 */
final class Snapshot {
  private static final String MARK = "hop snapshot ";

  /** The first line. Its number rises only if a run that does the same would be written anew. */
  static final String HEADING = MARK + 1;

  private static final String INDENT = "  ";
  private static final String NO_LINE_END = "\\ no line end";
  private static final int BYTES_PER_LINE = 16;

  private final StringBuilder text = new StringBuilder(HEADING + "\n");

  /** Whether a file with these lines is a snapshot, of any version. */
  static boolean isOne(List<String> lines) {
    return !lines.isEmpty() && lines.get(0).startsWith(MARK);
  }

  /** A name and its value, on one line. */
  void field(String name, Object value) {
    text.append(escape(name + ": " + value)).append('\n');
  }

  /** A name, and a text below it. */
  void block(String name, String content) {
    text.append(escape(name)).append(":\n");
    String[] lines = content.split("\n", -1);
    boolean ended = lines[lines.length - 1].isEmpty();
    for (int i = 0; i < lines.length - (ended ? 1 : 0); i++) {
      text.append(lines[i].isEmpty() ? "" : INDENT + escape(lines[i])).append('\n');
    }
    text.append(ended ? "" : NO_LINE_END + "\n");
  }

  /** The same, unless the text is empty. */
  void blockIfAny(String name, String content) {
    if (!content.isEmpty()) {
      block(name, content);
    }
  }

  /** Bytes in hexadecimal, each line after the address of its first. */
  static String dump(Segment segment) {
    StringBuilder dump = new StringBuilder();
    for (int at = 0; at < segment.bytes().length; at += BYTES_PER_LINE) {
      String bytes = Hex.ofBytes(segment.bytes(), at, BYTES_PER_LINE);
      dump.append(String.format(Locale.ROOT, "%04X  %s", segment.address() + at, bytes));
      dump.append('\n');
    }
    return dump.toString();
  }

  private static String escape(String line) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (standsForItself(line, i)) {
        escaped.append(c);
      } else {
        escaped.append(c > 0xFF ? "\\u" + Hex.ofWord(c) : "\\x" + Hex.ofByte(c));
      }
    }
    return escaped.toString();
  }

  private static boolean standsForItself(String line, int at) {
    char c = line.charAt(at);
    return switch (c) {
      case ' ', '\t' -> at < line.length() - 1;
      case '\\' -> !line.startsWith("x", at + 1) && !line.startsWith("u", at + 1);
      default -> c > ' ' && c <= '~';
    };
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
