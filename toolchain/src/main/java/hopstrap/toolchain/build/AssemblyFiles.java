package hopstrap.toolchain.build;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Source;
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
}
