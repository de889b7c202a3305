package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import java.util.List;
import java.util.SortedMap;

/**
 * An assembled program.
 *
 * @param segments the runs of bytes in source order; none is empty and no two overlap
 * @param symbols the value of each name, which is in upper case and cut to six characters
 * @param rows one for each line of the source
 */
public record Assembly(List<Segment> segments, SortedMap<String, Integer> symbols, List<Row> rows) {

  /** Bytes that follow one another in memory. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Segment(int address, byte[] bytes) {}

  /** A line, the address at which it begins (0 before the first origin), and its bytes. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Row(Line line, int address, byte[] bytes) {}
}
