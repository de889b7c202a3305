package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;

/**
 * An assembled program.
 *
 * @param segments the runs of bytes in source order; none is empty and no two overlap
 * @param symbols the value of each name that is not local
 * @param rows one for each line of the source and of the files that it includes
 */
public record Assembly(List<Segment> segments, SortedMap<String, Integer> symbols, List<Row> rows) {

  /** The bytes from the lowest address to the highest, with $FF in the gaps as dasm has it. */
  public Segment image() {
    int start = segments.stream().mapToInt(Segment::address).min().orElse(0);
    int end = segments.stream().mapToInt(run -> run.address + run.bytes.length).max().orElse(0);
    byte[] image = new byte[end - start];
    Arrays.fill(image, (byte) 0xFF);
    for (Segment run : segments) {
      System.arraycopy(run.bytes, 0, image, run.address - start, run.bytes.length);
    }
    return new Segment(start, image);
  }

  /** Bytes that follow one another in memory. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Segment(int address, byte[] bytes) {}

  /** A line, the address at which it begins (0 before the first origin), and its bytes. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Row(Line line, int address, byte[] bytes) {}
}
