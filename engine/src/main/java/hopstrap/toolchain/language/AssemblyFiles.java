package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Source;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the two assemblers have in common on the host: where they find files, and their result. */
final class AssemblyFiles {
  private AssemblyFiles() {}

  /** The file that INCLUDE names: beside the one that includes it, or else in the library. */
  static Optional<Source> find(Source from, String name, Job job) {
    return name.isEmpty()
        ? Optional.empty()
        : job.library().find(from, name, true, job.target().toString());
  }

  /** The program that starts at the first byte of its source. */
  static Program program(
      Source source, List<Segment> segments, Map<String, Integer> symbols, List<Program.Row> rows) {
    if (segments.isEmpty()) {
      throw Failure.of(source.file(), "the program has no bytes");
    }
    return new Program(segments, segments.get(0).address(), symbols, rows);
  }

  /**
   * The pieces that {@code binary.h02} describes, joined where one ends at the next one's start.
   */
  static List<Segment> segments(byte[] file) {
    ByteBuffer pieces = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    List<Segment> segments = new ArrayList<>();
    int count = pieces.get() & 0xFF;
    while (count > 0) {
      int start = pieces.getChar(pieces.position());
      ByteArrayOutputStream run = new ByteArrayOutputStream();
      while (count > 0 && pieces.getChar(pieces.position()) == start + run.size()) {
        int first = pieces.position() + Character.BYTES;
        run.write(file, first, count);
        count = pieces.position(first + count).get() & 0xFF;
      }
      segments.add(new Segment(start, run.toByteArray()));
    }
    return segments;
  }
}
