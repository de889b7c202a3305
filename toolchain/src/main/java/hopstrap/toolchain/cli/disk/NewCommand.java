package hopstrap.toolchain.cli.disk;

import hopstrap.machine.atari.disk.Density;
import hopstrap.toolchain.image.DiskFiles;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hop disk new}. */
@Command(
    name = "new",
    description = {
      "Makes a formatted disk with no files.",
      "The ending picks the format: .os8, .os5, .65d or .atr."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  hop disk new work.os8",
      "  hop disk new --size 5.25 small.65d",
      "  hop disk new --density enhanced work.atr"
    })
final class NewCommand extends ImageCommand {
  @Option(
      names = "--size",
      paramLabel = "INCHES",
      description = "8 or 5.25. The default is 8, or 5.25 for .os5.")
  private @Nullable String inches;

  @Option(
      names = "--density",
      paramLabel = "NAME",
      description = "For .atr, one of ${COMPLETION-CANDIDATES}. The default is single.")
  private @Nullable Density density;

  @Option(
      names = {"-f", "--force"},
      description = "Replace the image if it exists.")
  private boolean force;

  @Override
  void execute() {
    DiskFiles disk =
        DiskFiles.create(image(), Optional.ofNullable(inches), Optional.ofNullable(density));
    if (force) {
      HostFiles.write(image(), disk.image());
    } else if (!HostFiles.create(image(), disk.image())) {
      throw Failure.of(image(), "it exists already; --force replaces it");
    }
  }
}
