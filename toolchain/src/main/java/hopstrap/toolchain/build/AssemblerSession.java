package hopstrap.toolchain.build;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Source;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The host's side of one run of the self-hosted assembler, as far as it is the same on every
 * machine: what to answer, which files to fetch, and how to read the screen and the object file.
 */
final class AssemblerSession {
  private final Source source;
  private final Job job;

  /** The files that were included, in order. Each pass includes the same ones again. */
  private final List<Source> included = new ArrayList<>();

  AssemblerSession(Source source, Job job) {
    this.source = source;
    this.job = job;
  }

  /**
   * What to type once the assembler has started. It is to write pieces, and any listing to the
   * console.
   *
   * @param inParts whether the source comes in several files
   */
  String answers(String sourceName, String objectName, boolean inParts) {
    String options = "P" + (inParts ? "M" : "") + (job.strict() ? "S" : "");
    return sourceName + "\n" + objectName + "\n" + options + (job.listing() ? "L\n\n" : "\n");
  }

  /** The file that the assembler asks for. */
  Optional<Source> include(Source from, String name) {
    Optional<Source> found = AssemblyFiles.find(from, name, job);
    found.ifPresent(included::add);
    return found;
  }

  /**
   * Returns only if the assembler succeeded.
   *
   * @param sources the source that it knows by each name
   */
  void check(String screen, Function<String, Source> sources) {
    ToolReport.check(PrintedListing.without(screen), sources, job);
  }

  /** The program, from all that a good run printed and from its object file. */
  Program program(String screen, byte[] pieces) {
    PrintedListing listing = new PrintedListing(screen, source, included);
    return AssemblyFiles.program(source, segments(pieces), listing.symbols(), listing.rows());
  }

  /**
   * The pieces that {@code binary.h02} describes, joined where one ends at the next one's start.
   */
  private static List<Segment> segments(byte[] file) {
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
