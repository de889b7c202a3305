package hopstrap.toolchain.stage;

import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;

/** Measures a self-hosted tool at work. It is told of the cycles as they pass. */
@FunctionalInterface
public interface Meter extends LongConsumer {
  /** What to run in place of the tool's computer: itself, unless every instruction is to count. */
  default Machine attach(Computer computer) {
    return computer;
  }

  /** Is told how often each instruction ran, by a machine that is no computer and counts them. */
  default void visited(IntToLongFunction visits) {}
}
