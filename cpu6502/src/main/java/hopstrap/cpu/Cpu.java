package hopstrap.cpu;

import java.util.function.IntPredicate;

/**
 * An NMOS 6502 on a bus. This class decides what happens between instructions: an interrupt, a
 * stop, or a stretch of instructions, which {@link Instructions} carries out.
 */
public final class Cpu {
  private static final int NMI_VECTOR = 0xFFFA;
  private static final int RESET_VECTOR = 0xFFFC;
  private static final int IRQ_VECTOR = 0xFFFE;

  /**
   * The most cycles for one call of the inner loop. HotSpot compiles a method that is called often
   * sooner, and better, than one that never returns.
   */
  private static final int STRETCH = 2000;

  private final Bus bus;
  private final Instructions instructions;
  private IntPredicate isBrkHandler = address -> true;
  private boolean stopRequested;
  private boolean irqAsserted;
  private boolean nmiPending;

  /** A processor as a reset leaves it, except that its program counter and cycle count are 0. */
  public Cpu(Bus bus) {
    this.bus = bus;
    instructions = new Instructions(bus);
    instructions.s = 0xFD;
    instructions.interruptDisable = true;
  }

  public Registers registers() {
    return instructions;
  }

  /** The cycles that have passed. */
  public long cycles() {
    return instructions.cycles;
  }

  /**
   * Runs whole instructions until {@link #cycles} has reached {@code limit}, or something else
   * stops it. A stop address counts on arrival, so a run that begins at one leaves it.
   */
  public Halt run(long limit) {
    while (instructions.cycles < limit) {
      if (!takeInterrupt()) {
        Mnemonic next = Opcode.of(bus.peek(instructions.pc)).mnemonic();
        if (next == Mnemonic.JAM) {
          return Halt.JAM;
        } else if (next != Mnemonic.BRK) {
          // A masked IRQ, or a request from before the run, is seen to after one instruction.
          long stretch = irqAsserted || stopRequested ? 1 : STRETCH;
          instructions.run(Math.min(limit, instructions.cycles + stretch));
        } else if (isBrkHandler.test(bus.peekWord(IRQ_VECTOR))) {
          instructions.brk(IRQ_VECTOR);
        } else {
          return Halt.UNHANDLED_BRK;
        }
      }
      if (bus.isStop(instructions.pc)) {
        stopRequested = false;
        return Halt.ADDRESS;
      }
      if (stopRequested) {
        stopRequested = false;
        return Halt.REQUEST;
      }
    }
    return Halt.CYCLE_LIMIT;
  }

  /** Runs one instruction or enters one interrupt. An uneventful step gives CYCLE_LIMIT. */
  public Halt step() {
    return run(cycles() + 1);
  }

  /** Adds an address at which to stop. */
  public void stopAt(int address) {
    bus.markStop(address);
  }

  /** Forgets every address at which to stop. */
  public void clearStops() {
    bus.clearStops();
  }

  /** For a device: ends the run after the present instruction. */
  public void requestStop() {
    stopRequested = true;
    instructions.pause();
  }

  /** Makes a BRK stop the run, unexecuted, when the address in its vector fails this test. */
  public void requireBrkHandler(IntPredicate isHandler) {
    isBrkHandler = isHandler;
  }

  /** Sets the IRQ line. The processor is interrupted whenever it is asserted and I is clear. */
  public void setIrq(boolean asserted) {
    irqAsserted = asserted;
    instructions.pause();
  }

  /** Gives the NMI line an edge: one interrupt, before the next instruction. */
  public void nmi() {
    nmiPending = true;
    instructions.pause();
  }

  /** Goes through the reset vector, in seven cycles. A, X, Y and decimal mode stay as they are. */
  public void reset() {
    nmiPending = false;
    instructions.reset(RESET_VECTOR);
  }

  private boolean takeInterrupt() {
    if (nmiPending) {
      nmiPending = false;
      instructions.interrupt(NMI_VECTOR);
      return true;
    }
    if (irqAsserted && !instructions.irqMasked()) {
      instructions.interrupt(IRQ_VECTOR);
      return true;
    }
    return false;
  }
}
