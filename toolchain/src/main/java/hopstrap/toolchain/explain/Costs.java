package hopstrap.toolchain.explain;

import hopstrap.toolchain.program.Segment;
import java.util.function.ToLongFunction;

/**
 * What a run spent.
 *
 * @param unit what is counted, in the plural
 * @param total all of it, the system's routines included
 * @param in what the instructions in a piece of the program took
 * @param ending a sentence on how the run ended
 */
public record Costs(String unit, long total, ToLongFunction<Segment> in, String ending) {}
