package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Hint;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** All that is known about a language. */
public interface Definition {
  /** The ending of its files, with the dot. */
  String ending();

  String title();

  /** The language that its programs are translated to. */
  default Code code() {
    return Language.ASSEMBLY.code();
  }

  /** The machine that its programs run on, if no other will do. */
  default Optional<Target> home() {
    return Optional.empty();
  }

  /** What it has besides the features of its {@link #code}. */
  default Set<Feature> features() {
    return Set.of();
  }

  /** The name of its translator in the table of programs. */
  Optional<String> tool();

  /**
   * Has that tool translate a source to its {@link #code}. Each line of the result has the origin
   * of the line that it was made from.
   */
  Source compile(Hosted tools, Source source, Job job);

  /** The same with no binary of ours. */
  Source compileWithSeed(Source source, Job job);

  /** A translation, less what every program of the job has: a header, or run-time routines. */
  default List<Line> ownLines(List<Line> object) {
    return object;
  }

  /** What to tell those who go wrong in it, in the order in which to try each. */
  default List<Hint> hints() {
    return List.of();
  }

  /**
   * Holds a program against the memory of the job's machine, now that it has been assembled and its
   * size is known. It may warn, or refuse a program that could never run.
   */
  default void checkMemory(Source object, Program program, Job job) {}

  /** An error that a later tool has found in such a program, in the words of this language. */
  default Diagnostic reword(Diagnostic error) {
    return error;
  }

  /** What {@code hop disasm} makes of its files, if they are code and not meant to be read. */
  default Optional<Function<Source, String>> disassembler() {
    return Optional.empty();
  }
}
