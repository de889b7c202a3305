package hopstrap.machine.atari;

import hopstrap.machine.atari.disk.IoError;
import hopstrap.machine.atari.disk.Status;

/** A device, as CIO sees it. A routine that fails throws an {@link IoError}. */
interface Handler {
  /** Added to the byte that {@link #get} returns, if no other follows it. */
  int LAST = 0x100;

  default void open(Iocb iocb) {}

  default void close(Iocb iocb) {}

  /** Is told that a program asks for so many bytes in one call, before the first is taken. */
  default void expect(Iocb iocb, int count) {}

  int get(Iocb iocb);

  default void put(Iocb iocb, int value) {
    throw new IoError(Status.NOT_IMPLEMENTED);
  }

  default void status(Iocb iocb) {}

  /** Any command from 14 on. */
  default void special(Iocb iocb) {
    throw new IoError(Status.NOT_IMPLEMENTED);
  }
}
