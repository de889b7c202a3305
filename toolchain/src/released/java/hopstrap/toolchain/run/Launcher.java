package hopstrap.toolchain.run;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;

/**
 * Puts a program into a machine.
 *
 * @deprecated use {@link Target#launch}
 */
@Deprecated
public final class Launcher {
  private Launcher() {}

  public static Run launch(Object subject, Program program, Target target, Setup setup) {
    return target.launch(subject, program, watched(setup));
  }

  /** The first release told from the console itself whether a person was typing. */
  static Setup watched(Setup setup) {
    return setup.watchedBy(new User(setup.console(), false, System.err));
  }
}
