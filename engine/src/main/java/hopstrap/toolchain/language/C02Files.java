package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files of one C02 compilation, as both compilers get them. Where the job has a header, the
 * compiler begins with two lines that include that and then the program, whose own lines so keep
 * their numbers.
 */
final class C02Files {
  private static final String HEADER = ".h02";
  private static final String PROGRAM = "program.c02";

  /** The origin of those two lines. */
  private static final String OPTION = "--header";

  private final Source program;
  private final Source first;
  private final Job job;

  C02Files(Source program, Job job) {
    this.program = program;
    this.job = job;
    this.first = job.header().map(header -> behind(header, program)).orElse(program);
  }

  /** The file that the compiler is given. */
  Source first() {
    return first;
  }

  /** The lines of a translation that follow those of the job's header: all, if it had none. */
  static List<Line> afterHeader(List<Line> object) {
    int first = object.size();
    while (first > 0 && !object.get(first - 1).origin().file().equals(OPTION)) {
      first--;
    }
    return object.subList(first, object.size());
  }

  /** The file that another includes as {@code <name>} (library) or as {@code "name"}. */
  Optional<Source> find(Source from, String name, boolean library) {
    if (name.equals(PROGRAM) && job.header().isPresent() && from.equals(first)) {
      return Optional.of(program);
    }
    String machine = job.target().toString();
    String last = name.substring(name.lastIndexOf('/') + 1);
    Optional<Source> twin =
        isTwin(from.file(), last)
            ? job.library().find(from, last, true, machine)
            : Optional.empty();
    return twin.or(() -> job.library().find(from, name, !library, machine));
  }

  /** Whether a name is that of a header's assembly file, which belongs beside the header. */
  private static boolean isTwin(Path header, String name) {
    String own = FileNames.of(header);
    return FileNames.ending(header).equals(HEADER)
        && name.equalsIgnoreCase(own.substring(0, own.length() - HEADER.length()) + ".a02");
  }

  private static Source behind(String header, Source program) {
    List<Line> lines =
        Stream.of(header.endsWith(HEADER) ? header : header + HEADER, PROGRAM)
            .map(name -> Line.of(new Origin(OPTION, 1, "#include \"" + name + "\"")))
            .toList();
    return new Source(program.file(), program.language(), lines);
  }
}
