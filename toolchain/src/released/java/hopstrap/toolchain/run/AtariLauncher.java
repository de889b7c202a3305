package hopstrap.toolchain.run;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.program.Target;
import java.nio.file.Path;

/**
 * Starts the Atari from a disk.
 *
 * @deprecated use {@link Platform#boot} and {@link Format#toRead}
 */
@Deprecated
public final class AtariLauncher {
  private AtariLauncher() {}

  public static boolean isImage(Path file) {
    return Format.toRead(file) == Format.ATR;
  }

  public static Run boot(Object subject, Setup setup) {
    return Target.ATARI.platform().boot(subject, Launcher.watched(setup));
  }
}
