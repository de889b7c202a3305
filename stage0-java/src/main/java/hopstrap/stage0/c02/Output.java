package hopstrap.stage0.c02;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The assembly text, in the dialect of DASM. */
final class Output {
  private static final int BYTES_PER_LINE = 32;
  private static final Pattern BYTE = Pattern.compile("(?s)(.)");

  /** A star is kept out of quotes, where dasm could take it for part of a comment's mark. */
  private static final Pattern RUN_OR_BYTE = Pattern.compile("(?s)[ -~&&[^\"\\\\*]]+|(.)");

  private final List<OutputLine> lines = new ArrayList<>();
  private SourceFile file;
  private int line = 1;

  /** Whether control can come to the next line: not after a JMP or an RTS, until a label. */
  boolean reachable = true;

  Output(SourceFile file) {
    this.file = file;
  }

  /** Says where the next lines come from. */
  void from(SourceFile file, int line) {
    this.file = file;
    this.line = line;
  }

  void line(String text) {
    lines.add(new OutputLine(file, line, text));
  }

  void emit(String mnemonic) {
    emit(mnemonic, "");
  }

  void emit(String mnemonic, String operand) {
    line("  " + mnemonic + (operand.isEmpty() ? "" : " " + operand));
    reachable = !mnemonic.equals("JMP") && !mnemonic.equals("RTS");
  }

  void define(String name) {
    line(name);
    reachable = true;
  }

  void equate(String name, String value) {
    line(name + "  EQU " + value);
  }

  /** Writes bytes as DC lines. If they are text, the plain characters stand in quotes. */
  void bytes(String bytes, boolean text) {
    for (int start = 0; start < bytes.length(); start += BYTES_PER_LINE) {
      String part = bytes.substring(start, Math.min(bytes.length(), start + BYTES_PER_LINE));
      List<String> items = new ArrayList<>();
      for (Matcher found = (text ? RUN_OR_BYTE : BYTE).matcher(part); found.find(); ) {
        items.add(item(found));
      }
      emit("DC", String.join(",", items));
    }
  }

  private static String item(MatchResult match) {
    return match.group(1) == null ? '"' + match.group() + '"' : hex(match.group().charAt(0));
  }

  static String hex(int value) {
    return String.format(Locale.ROOT, value > 0xFF ? "$%04X" : "$%02X", value);
  }

  List<OutputLine> lines() {
    return List.copyOf(lines);
  }
}
