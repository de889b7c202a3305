package hopstrap.toolchain.explain;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import java.util.Optional;

/**
 * All that the page tells.
 *
 * @param program what became of the source, with its rows and symbols
 * @param costs what a run of it spent, if there was one
 */
public record Explanation(Source source, Target machine, Program program, Optional<Costs> costs) {}
