package hopstrap.toolchain.page;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A piece of HTML or SVG. Whatever is put into one is escaped unless it is markup itself, so no
 * text can become an element by an oversight.
 */
public final class Markup {
  public static final Markup NONE = new Markup("");

  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private final String html;

  private Markup(String html) {
    this.html = html;
  }

  /** A template, which must be the program's own text, with a value in place of each {@code {}}. */
  public static Markup of(String template, Object... values) {
    StringBuilder html = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", from);
      html.append(template, from, hole);
      html.append(value instanceof Markup markup ? markup.html : escape(value.toString()));
      from = hole + 2;
    }
    return new Markup(html.append(template, from, template.length()).toString());
  }

  public static Markup join(Stream<Markup> pieces) {
    return new Markup(pieces.map(piece -> piece.html).collect(Collectors.joining()));
  }

  public static Markup join(List<Markup> pieces) {
    return join(pieces.stream());
  }

  /** A part of a whole, as CSS wants it. */
  public static String percent(long part, long whole) {
    return String.format(Locale.ROOT, "%.2f%%", 100.0 * part / Math.max(1, whole));
  }

  @Override
  public String toString() {
    return html;
  }

  private static String escape(String text) {
    StringBuilder html = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '"' -> html.append("&quot;");
        default -> html.append(visible(c));
      }
    }
    return html.toString();
  }

  /** A character that would hide, or turn the text around, is shown by a sign. */
  private static char visible(char c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' ? c : (char) (CONTROL_PICTURES + c);
    }
    return Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? REPLACEMENT : c;
  }
}
