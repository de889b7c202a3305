package hopstrap.toolchain.atari;

import hopstrap.machine.Computer;
import hopstrap.machine.Stop;
import hopstrap.toolchain.run.Account;

/**
 * Tells a run that failed from one that did not. An Atari has no exit status, so a program says
 * that it has failed in a byte that neither the OS nor a DOS uses.
 */
public record Verdict(Computer atari) implements Account {
  /** The last of the spare bytes in the console's IOCB. It is 0 until the program fails. */
  private static final int FAILED = 0x034F;

  /** On a disk that boots, a program ends in a wait for a key. */
  @Override
  public Stop meaning(Stop stop) {
    boolean over = stop instanceof Stop.Finished || stop instanceof Stop.InputEnded;
    return over && atari.peek(FAILED) != 0
        ? new Stop.Fault("the program has reported a failure")
        : stop;
  }
}
