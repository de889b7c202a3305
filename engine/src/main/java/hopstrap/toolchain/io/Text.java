package hopstrap.toolchain.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text. This is the one place where a file, however an editor saved it, becomes lines. */
public final class Text {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char CONTROL_Z = 0x1A;
  private static final char ATASCII_LINE_END = 0x9B;
  private static final char ATASCII_TAB = 0x7F;

  /** Stands for a character that the 6502 tools have no code for. Only a comment may hold it. */
  public static final char FOREIGN = 0x7F;

  private Text() {}

  /** The lines of a file in UTF-8, UTF-16 or Latin-1, ended by LF, CR LF, CR or ATASCII's EOL. */
  public static List<String> lines(byte[] bytes) {
    String text = decode(bytes);
    int start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    int end = text.length();
    while (end > start && text.charAt(end - 1) == CONTROL_Z) {
      end--;
    }
    text = text.substring(start, end);
    if (text.indexOf(ATASCII_LINE_END) >= 0 && split(text).size() < 2) {
      text = text.replace(ATASCII_LINE_END, '\n').replace(ATASCII_TAB, '\t');
    }
    return split(text);
  }

  /** The lines of a text, ended by LF, CR LF or CR. The last needs no end. */
  public static List<String> split(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r') {
        lines.add(text.substring(start, at));
        at += text.startsWith("\r\n", at) ? 1 : 0;
        start = at + 1;
      }
    }
    if (start < text.length()) {
      lines.add(text.substring(start));
    }
    return List.copyOf(lines);
  }

  /** The lines as one text, each ended by a line feed. */
  public static String join(List<String> lines) {
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  /** A line in seven bits, with each character still in its column. */
  public static String toAscii(String line) {
    StringBuilder ascii = new StringBuilder(line.length());
    line.codePoints().forEach(c -> ascii.append(toAscii(c)));
    return ascii.toString();
  }

  /** A count with commas between its thousands, whatever the locale. */
  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Each place in a text where a pattern is found. */
  public static Stream<MatchResult> matches(Pattern pattern, String text) {
    List<MatchResult> found = new ArrayList<>();
    for (Matcher matcher = pattern.matcher(text); matcher.find(); ) {
      found.add(matcher.toMatchResult());
    }
    return found.stream();
  }

  /** Such as "1 track" or "2 tracks". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static char toAscii(int c) {
    if (c == '\f') {
      return ' ';
    }
    return c == '\t' || (c >= ' ' && c <= '~') ? (char) c : FOREIGN;
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFE && second == 0xFF) || (first == 0xFF && second == 0xFE)) {
        return new String(bytes, UTF_16);
      }
      if ((first == 0) != (second == 0)) {
        return new String(bytes, first == 0 ? UTF_16BE : UTF_16LE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, ISO_8859_1);
    }
  }
}
