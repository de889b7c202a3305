package hopstrap.toolchain.cli.disk;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hop disk new}. */
@Command(
    name = "new",
    description = {
      "Makes a formatted disk with no files.",
      "The ending picks the format: .os8, .os5 or .65d."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  hop disk new work.os8", "  hop disk new --size 5.25 small.65d"})
final class NewCommand extends ImageCommand {
  @Option(
      names = "--size",
      paramLabel = "INCHES",
      description = "8 or 5.25. The default is 8, or 5.25 for .os5.")
  private @Nullable String inches;

  @Option(
      names = {"-f", "--force"},
      description = "Replace the image if it exists.")
  private boolean force;

  @Override
  void execute() {
    DiskFiles disk = DiskFiles.create(HostFiles.ending(image()), Optional.ofNullable(inches));
    if (!force && Files.exists(image())) {
      throw Failure.of(image(), "it exists already; --force replaces it");
    }
    save(disk);
  }
}
