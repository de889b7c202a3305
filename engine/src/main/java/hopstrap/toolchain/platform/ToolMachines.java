package hopstrap.toolchain.platform;

import hopstrap.toolchain.program.Target;

/** The two machines between which {@code Hosted} lets its caller choose, with a yes or a no. */
public final class ToolMachines {
  private ToolMachines() {}

  /** Whether the tools usually run on the Atari when they build for a target. */
  public static boolean isAtari(Target target) {
    return target.platform().toolMachine() == Target.ATARI;
  }

  public static Target choose(boolean atari) {
    return atari ? Target.ATARI : Target.OSI;
  }
}
