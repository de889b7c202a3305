package hopstrap.machine.atari;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The Atari's character set. It agrees with ASCII on letters, digits and most signs, but has its
 * own controls, and bit 7 means inverse video. In a text file only the line end is converted.
 */
public final class Atascii {
  public static final int EOL = 0x9B;

  static final int ESCAPE = 0x1B;
  static final int UP = 0x1C;
  static final int DOWN = 0x1D;
  static final int LEFT = 0x1E;
  static final int RIGHT = 0x1F;
  static final int CLEAR = 0x7D;
  static final int BACKSPACE = 0x7E;
  static final int TAB = 0x7F;
  static final int DELETE_LINE = 0x9C;
  static final int INSERT_LINE = 0x9D;
  static final int CLEAR_TAB = 0x9E;
  static final int SET_TAB = 0x9F;
  static final int BELL = 0xFD;
  static final int DELETE_CHARACTER = 0xFE;
  static final int INSERT_CHARACTER = 0xFF;

  private static final String LINE_END = String.valueOf((char) EOL);

  private Atascii() {}

  /** A text file with these lines, which are ASCII. */
  public static byte[] text(List<String> lines) {
    return lines.stream()
        .map(line -> line + LINE_END)
        .collect(Collectors.joining())
        .getBytes(ISO_8859_1);
  }

  /** Whether a file has only line ends, tabs and what ASCII can print, with DEL. */
  public static boolean isText(byte[] file) {
    return IntStream.range(0, file.length)
        .map(i -> file[i] & 0xFF)
        .allMatch(code -> code == EOL || code == '\t' || (code >= ' ' && code <= TAB));
  }

  /** The lines of a text file. The last may lack its end. */
  public static List<String> lines(byte[] text) {
    List<String> lines = List.of(new String(text, ISO_8859_1).split(LINE_END, -1));
    return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
  }
}
