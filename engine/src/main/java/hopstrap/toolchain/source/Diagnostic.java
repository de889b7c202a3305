package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Host;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An error or a warning at a place in the user's files. Columns count characters, from 1. */
public record Diagnostic(Severity severity, Origin origin, int column, String text) {
  /** The characters shown on either side of the caret, where a line is longer than that. */
  private static final int REACH = 120;

  /**
   * From the caret to a character beyond ASCII: in a text that begins there, or in or after a word.
   */
  private static final Pattern FOREIGN =
      Pattern.compile("(\"[^\"]*?|'[^']*?|[!-~]*[ \t]*)([^\t -~])");

  /** An error ends the translation. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  /** An error about a whole line. */
  public static Diagnostic error(Origin line, String text) {
    int column = line.text().length() - line.text().stripLeading().length() + 1;
    return new Diagnostic(Severity.ERROR, line, column, text);
  }

  /** This one, with more words after its own. */
  public Diagnostic saying(String more) {
    return new Diagnostic(severity, origin, column, text + more);
  }

  /** A note at the same place. */
  public Diagnostic asNote(String words) {
    return new Diagnostic(Severity.NOTE, origin, column, words);
  }

  public Failure failure() {
    return new Rejection(List.of(this));
  }

  /** {@code file:line:column: error: text}, then the line, then a caret under the column. */
  public String report() {
    int[] line = origin.text().codePoints().toArray();
    int caret = Math.max(0, Math.min(column - 1, line.length));
    StringBuilder shown = new StringBuilder();
    StringBuilder pointer = new StringBuilder();
    for (int i = Math.max(0, caret - REACH); i < Math.min(line.length, caret + REACH); i++) {
      shown.appendCodePoint(line[i] != '\t' && Character.isISOControl(line[i]) ? '?' : line[i]);
      if (i < caret) {
        pointer.append(line[i] == '\t' ? '\t' : ' ');
      }
    }
    String place = origin.file() + ":" + origin.number() + ":" + column;
    String kind = severity.name().toLowerCase(Locale.ROOT);
    String note = foreign(new String(line, caret, line.length - caret));
    return place + ": " + kind + ": " + text + note + "\n" + shown + "\n" + pointer + "^";
  }

  /**
   * Names a character that no 6502 tool could, since it reached them as a stand-in. A tool may
   * point at the start of the word that such a character has cut short.
   */
  private String foreign(String fromCaret) {
    Matcher found = FOREIGN.matcher(fromCaret);
    if (!found.lookingAt() || (found.start(2) > 0 && severity != Severity.ERROR)) {
      return "";
    }
    int c = fromCaret.codePointAt(found.start(2));
    return String.format(Locale.ROOT, "; the character is U+%04X", c)
        + Host.CURRENT.characterName(c).map(name -> " " + name).orElse("")
        + (found.start(2) > 0 ? ", in column " + (column + found.start(2)) : "");
  }
}
