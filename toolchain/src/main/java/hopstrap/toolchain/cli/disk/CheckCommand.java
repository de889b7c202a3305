package hopstrap.toolchain.cli.disk;

import hopstrap.toolchain.image.DiskFiles;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code hop disk check}. */
@Command(
    name = "check",
    description = {
      "Reads a whole disk and lists every fault.",
      "The exit status is 1 if there is any."
    },
    footerHeading = "%nExample:%n",
    footer = "  hop disk check work.os8")
final class CheckCommand extends ImageCommand {
  @Override
  void execute() {
    DiskFiles disk = open();
    disk.warnings().forEach(warning -> warn(image(), warning));
    failOn(disk.faults());
    print(List.of(image() + ": no faults"));
  }
}
