package hopstrap.toolchain.program;

import hopstrap.toolchain.source.Line;
import java.util.List;
import java.util.Map;

/**
 * A program in machine code.
 *
 * @param segments at least one, in the order of loading. Only in an XEX file or an {@link Overlay}
 *     may two overlap.
 * @param entry the address at which it starts
 * @param symbols the value of each name, if the job asked for a listing
 * @param rows what each line of assembly language became, if the job asked for a listing
 */
public record Program(
    List<Segment> segments, int entry, Map<String, Integer> symbols, List<Row> rows) {

  /** A line of assembly language, with its address and its bytes. */
  public record Row(Line line, Segment code) {}

  /** A program of which nothing is known but its bytes. It starts at the first. */
  public static Program of(Segment image) {
    return new Program(List.of(image), image.address(), Map.of(), List.of());
  }

  public Program startingAt(int address) {
    return new Program(segments, address, symbols, rows);
  }

  /** The memory from the lowest address to the highest, with zeros between the segments. */
  public Segment image() {
    int low = segments.stream().mapToInt(Segment::address).min().orElseThrow();
    int high = segments.stream().mapToInt(Segment::end).max().orElseThrow();
    byte[] bytes = new byte[high - low];
    for (Segment segment : segments) {
      System.arraycopy(segment.bytes(), 0, bytes, segment.address() - low, segment.bytes().length);
    }
    return new Segment(low, bytes);
  }
}
