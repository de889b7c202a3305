package hopstrap.toolchain.inspect;

import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import hopstrap.machine.Stop;

/**
 * Stands for a computer, and runs it one instruction at a time before an observer. The processor
 * has no hook, so a run that nobody watches pays nothing for this.
 */
public record Stepper(Computer computer, Observer observer) implements Machine {
  @Override
  public Stop run(long limit) {
    Stop stop = new Stop.CycleLimit();
    while (stop instanceof Stop.CycleLimit && cycles() < limit) {
      Instruction next = Instruction.at(computer::peek, computer.cpu().registers().pc());
      long before = cycles();
      stop = computer.run(before + 1);
      if (cycles() > before) {
        observer.executed(next, (int) (cycles() - before));
      }
    }
    return stop;
  }

  @Override
  public long cycles() {
    return computer.cycles();
  }
}
