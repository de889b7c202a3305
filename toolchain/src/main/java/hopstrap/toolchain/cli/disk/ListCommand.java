package hopstrap.toolchain.cli.disk;

import hopstrap.toolchain.image.DiskFiles;
import picocli.CommandLine.Command;

/** {@code hop disk ls}. */
@Command(
    name = "ls",
    description = "Lists the files on a disk, and its free space.",
    footerHeading = "%nExample:%n",
    footer = "  hop disk ls work.os8")
final class ListCommand extends ImageCommand {
  @Override
  void execute() {
    DiskFiles disk = open();
    print(disk.listing());
    failOn(disk.losses());
  }
}
