package hopstrap.disk;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The source files of OS-65D's assembler and editor. After the {@link FileHeader} each line is a
 * number (two bytes, low first), seven-bit text and a CR. Within the text, a byte of $80 or more
 * repeats the character before it 256 minus that byte times.
 */
public final class PackedSource {
  private static final int CR = '\r';
  private static final int NUMBER_BYTES = 2;
  private static final int MAX_NUMBER = 0xFFFF;
  private static final int MAX_REPEATS = 128;

  private PackedSource() {}

  /** A line and its number in the editor. A compiler's output has 0 for every number. */
  public record Line(int number, String text) {}

  /** The lines of a text, numbered from 1. */
  public static List<Line> number(List<String> texts) {
    List<Line> lines = new ArrayList<>(texts.size());
    texts.forEach(text -> lines.add(new Line(lines.size() + 1, text)));
    return lines;
  }

  /** A whole file, header included, for the workspace of OS-65D 3.2. */
  public static byte[] pack(DiskSize size, List<Line> lines) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (Line line : lines) {
      if (line.number() < 0 || line.number() > MAX_NUMBER) {
        throw new DiskException("line " + line.number() + ": line numbers end at " + MAX_NUMBER);
      }
      packed.write(line.number());
      packed.write(line.number() >> 8);
      packText(line, packed);
      packed.write(CR);
    }
    return FileHeader.wrap(size, packed.toByteArray());
  }

  /** The lines of a whole file. Whatever follows the end that its header gives is ignored. */
  public static List<Line> unpack(byte[] file) {
    byte[] packed = FileHeader.unwrap(file);
    List<Line> lines = new ArrayList<>();
    int at = 0;
    while (at < packed.length) {
      int end = at + NUMBER_BYTES;
      while (end < packed.length && packed[end] != CR) {
        end++;
      }
      if (end >= packed.length) {
        throw malformed(lines.size() + 1, "the file ends before the line does");
      }
      int number = (packed[at] & 0xFF) | (packed[at + 1] & 0xFF) << 8;
      lines.add(new Line(number, unpackText(packed, at + NUMBER_BYTES, end, lines.size() + 1)));
      at = end + 1;
    }
    return lines;
  }

  /** Whether a file is a packed source. Nothing on a disk says so but the bytes themselves. */
  public static boolean isSource(byte[] file) {
    try {
      return !unpack(file).isEmpty() || FileHeader.countedTracks(file) > 0;
    } catch (DiskException malformed) {
      return false;
    }
  }

  /** A run too long for one count starts over with its character. */
  private static void packText(Line line, ByteArrayOutputStream packed) {
    String text = line.text();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (!isText(c)) {
        throw malformed(line.number(), String.format("U+%04X cannot be stored", (int) c));
      }
      int repeats = 0;
      for (; repeats < MAX_REPEATS && at < text.length() && text.charAt(at) == c; at++) {
        repeats++;
      }
      packed.write(c);
      if (repeats > 0) {
        packed.write(-repeats);
      }
    }
  }

  private static String unpackText(byte[] packed, int from, int to, int line) {
    StringBuilder text = new StringBuilder();
    for (int at = from; at < to; at++) {
      byte code = packed[at];
      if (isText(code)) {
        text.append((char) code);
      } else if (code < 0 && at > from) {
        text.append(text.substring(text.length() - 1).repeat(-code));
      } else {
        throw malformed(line, String.format("the byte $%02X is not text", code));
      }
    }
    return text.toString();
  }

  private static boolean isText(int c) {
    return c > 0 && c < 0x80 && c != CR && c != '\n';
  }

  private static DiskException malformed(int line, String what) {
    return new DiskException("line " + line + ": " + what);
  }
}
