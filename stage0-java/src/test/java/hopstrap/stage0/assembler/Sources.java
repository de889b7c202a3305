package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Short ways to assemble a text, in which a backslash may stand for a line end. */
final class Sources {
  private Sources() {}

  static Assembly assemble(String source, boolean strict) {
    return Assembler.assemble(Line.split(source.replace('\\', '\n')), strict);
  }

  /** The bytes of all segments in hex, of a text that is given the origin $1000. */
  static String bytesOf(String source) {
    return hex(assemble("*=$1000\n" + source, false));
  }

  static String hex(Assembly assembly) {
    return assembly.segments().stream()
        .map(segment -> HexFormat.ofDelimiter(" ").withUpperCase().formatHex(segment.bytes()))
        .collect(Collectors.joining(" | "));
  }
}
