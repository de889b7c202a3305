package hopstrap.toolchain.inspect;

import hopstrap.cpu.Bus;
import hopstrap.toolchain.program.Segment;
import java.util.Arrays;

/** The cycles of a run, by the address of the instruction that took them. */
public final class CycleCounts implements Observer {
  private final long[] cycles = new long[Bus.SIZE];

  @Override
  public void executed(Instruction instruction, int taken) {
    cycles[instruction.address()] += taken;
  }

  public long at(int address) {
    return cycles[address];
  }

  /** The cycles of the instructions that begin in a piece of code, such as a row of a program. */
  public long in(Segment code) {
    return code.bytes().length == 0 ? 0 : Arrays.stream(cycles, code.address(), code.end()).sum();
  }

  public long total() {
    return Arrays.stream(cycles).sum();
  }
}
