package hopstrap.toolchain.run;

import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.program.Target;

/**
 * Starts the OSI from a disk.
 *
 * @deprecated use {@link Platform#boot}
 */
@Deprecated
public final class OsiLauncher {
  private OsiLauncher() {}

  public static Run boot(Setup setup) {
    return Target.OSI.platform().boot("hop", setup);
  }
}
