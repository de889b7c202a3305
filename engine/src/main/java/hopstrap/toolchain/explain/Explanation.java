package hopstrap.toolchain.explain;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import java.util.List;
import java.util.Optional;

/**
 * All that the page tells.
 *
 * @param program what became of the source, with its rows and symbols
 * @param costs what a run of it spent, if there was one
 * @param library has the files that the source includes
 */
public record Explanation(
    Source source, Target machine, Program program, Optional<Costs> costs, Library library) {
  /** The form of the first release, which takes the host's files. */
  @Deprecated
  public Explanation(Source source, Target machine, Program program, Optional<Costs> costs) {
    this(source, machine, program, costs, Library.carried(List.of()));
  }
}
