package hopstrap.toolchain.stage;

import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import hopstrap.machine.Noise;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;

/** Measures a self-hosted tool at work. It is told of the cycles as they pass. */
@FunctionalInterface
public interface Meter extends LongConsumer {
  /** What to run in place of the tool's computer: itself, unless every instruction is to count. */
  default Machine attach(Computer computer) {
    return computer;
  }

  /** This meter, which also fills each computer with noise before that has run. */
  default Meter dirtying(Noise noise) {
    Meter meter = this;
    return new Meter() {
      @Override
      public Machine attach(Computer computer) {
        computer.dirty(noise);
        return meter.attach(computer);
      }

      @Override
      public void visited(IntToLongFunction visits) {
        meter.visited(visits);
      }

      @Override
      public void accept(long cycles) {
        meter.accept(cycles);
      }
    };
  }

  /** Is told how often each instruction ran, by a machine that is no computer and counts them. */
  default void visited(IntToLongFunction visits) {}
}
