package hopstrap.machine.intcode;

/** Ends a run in the middle of an instruction. The machine adds that instruction's address. */
final class Trap extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Trap(String why) {
    super(why, null, false, false);
  }
}
