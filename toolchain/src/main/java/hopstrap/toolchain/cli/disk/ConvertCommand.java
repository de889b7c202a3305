package hopstrap.toolchain.cli.disk;

import hopstrap.machine.atari.disk.Density;
import hopstrap.toolchain.image.DiskFiles;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hop disk convert}. */
@Command(
    name = "convert",
    description = "Copies a disk into an image of another format or density.",
    footerHeading = "%nExample:%n",
    footer = "  hop disk convert work.os8 work.65d")
final class ConvertCommand extends ImageCommand {
  @SuppressWarnings("NullAway.Init") // Picocli fills it.
  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The new image. Its ending picks the format: .os8, .os5, .65d or .atr.")
  private Path out;

  @Option(
      names = "--density",
      paramLabel = "NAME",
      description = "Copy an Atari disk's files to a new one: ${COMPLETION-CANDIDATES}.")
  private @Nullable Density density;

  @Override
  void execute() {
    DiskFiles disk = density == null ? open() : open().copy(density);
    byte[] converted = disk.image(FileNames.ending(out));
    List<String> hidden = new ArrayList<>(disk.faults());
    hidden.removeAll(DiskFiles.open(converted).faults());
    export(out, converted);
    if (!hidden.isEmpty()) {
      String faults = Text.count(hidden.size(), "fault");
      warn(out, "this format hides " + faults + " of the disk, such as " + hidden.get(0));
    }
  }
}
