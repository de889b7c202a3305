package hopstrap.toolchain.cli.disk;

import hopstrap.disk.DiskImage;
import hopstrap.machine.atari.disk.Density;
import hopstrap.toolchain.atari.Dos;
import hopstrap.toolchain.atari.ToolDisks;
import hopstrap.toolchain.bootstrap.Bootstrap;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.osi.Distribution;
import hopstrap.toolchain.stage.SourceTree;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hop disk system}. */
@Command(
    name = "system",
    description = {
      "Writes disks with the tools and all their sources, for the OSI and the Atari.",
      "The OSI's are 8-inch disks with its DOS. The Atari's go into the folders atari-90k and"
          + " atari-130k.",
      "It replaces the images of an earlier run, except work.os8 and work.atr."
    },
    footerHeading = "%nExample:%n",
    footer = "  hop disk system -o disks --dos dos25.atr")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SystemCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the images. The default is the checkout's build/.")
  private @Nullable Path output;

  @Option(
      names = "--dos",
      paramLabel = "IMAGE",
      description = {
        "An ATR image of yours with DOS 2.5 or 2.0S, whose boot sectors, DOS.SYS and DUP.SYS go"
            + " onto each Atari disk. Without it those do not boot."
      })
  private @Nullable Path dosImage;

  @Override
  public void run() {
    Path root = SourceTree.find(spec.commandLine().getErr()::println);
    Path stage = root.resolve(Stage.APPROVED);
    Path folder = output == null ? root.resolve(Bootstrap.BUILD) : output;
    ToolDisks atari = new ToolDisks(LocalFiles.FILES, root, stage, dos());
    Map<String, byte[]> single = atari.images(Density.SINGLE);
    Map<String, byte[]> enhanced = atari.images(Density.ENHANCED);
    Map<String, byte[]> osi = new LinkedHashMap<>();
    new Distribution(LocalFiles.FILES, root, stage)
        .disks()
        .forEach(
            (name, disk) -> osi.put(name, DiskImage.encode(disk, DiskImage.Format.BIT_STREAM)));

    write(osi, folder, ".os8");
    write(single, folder.resolve("atari-90k"), ".atr");
    write(enhanced, folder.resolve("atari-130k"), ".atr");
  }

  private Optional<Dos> dos() {
    if (dosImage == null) {
      return Optional.empty();
    }
    Dos dos = Dos.from(dosImage, HostFiles.read(dosImage));
    if (!dos.isVersion25()) {
      String warning = ": warning: its DOS is not 2.5, and may miss files on the 130K disks";
      spec.commandLine().getErr().println(dosImage + warning);
    }
    return Optional.of(dos);
  }

  private void write(Map<String, byte[]> images, Path folder, String ending) {
    HostFiles.createFolder(folder);
    images.forEach(
        (name, bytes) -> {
          Path image = folder.resolve(name + ending);
          if (!name.equals(Distribution.WORK)) {
            HostFiles.write(image, bytes);
          } else if (!HostFiles.create(image, bytes)) {
            return;
          }
          spec.commandLine().getOut().append(image + "\n").flush();
        });
  }
}
