package hopstrap.machine;

import hopstrap.cpu.Cpu;

/** A machine built around a 6502. */
public interface Computer extends Machine {
  Cpu cpu();

  /**
   * Copies bytes into RAM.
   *
   * @throws IllegalArgumentException if any of them would lie outside RAM; none is copied then
   */
  void load(int address, byte[] bytes);

  /** Fills the registers and the free RAM with noise. It is for a machine that has not yet run. */
  default void dirty(Noise noise) {
    noise.fill(cpu().registers());
  }

  /** The byte of RAM or ROM at an address. No device notices. */
  int peek(int address);

  /** Makes the next run begin at an address. */
  void start(int address);

  /** Adds an address at which a run is {@link Stop.Finished}, when the program arrives there. */
  void stopAt(int address);

  /** Forgets every address given to {@link #stopAt}. */
  void clearStops();
}
