package hopstrap.toolchain.cli.disk;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskImage;
import hopstrap.toolchain.bootstrap.Bootstrap;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.osi.Distribution;
import hopstrap.toolchain.stage.SourceTree;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hop disk system}. */
@Command(
    name = "system",
    description = {
      "Writes bootable 8-inch disks with the DOS, the tools and all their sources.",
      "It replaces the images of an earlier run, except work.os8."
    },
    footerHeading = "%nExample:%n",
    footer = "  hop disk system -o disks")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SystemCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the images. The default is the checkout's build/.")
  private @Nullable Path output;

  @Override
  public void run() {
    Path root = SourceTree.find(spec.commandLine().getErr()::println);
    Path folder = output == null ? root.resolve(Bootstrap.BUILD) : output;
    Map<String, Disk> disks =
        new Distribution(LocalFiles.FILES, root, root.resolve(Stage.APPROVED)).disks();
    HostFiles.createFolder(folder);
    disks.forEach(
        (name, disk) -> {
          Path image = folder.resolve(name + ".os8");
          if (!name.equals(Distribution.WORK) || !Files.exists(image)) {
            HostFiles.write(image, DiskImage.encode(disk, DiskImage.Format.BIT_STREAM));
            spec.commandLine().getOut().append(image + "\n").flush();
          }
        });
  }
}
