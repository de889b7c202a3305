package hopstrap.toolchain.cli.disk;

import hopstrap.toolchain.image.DiskFiles;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hop disk put}. */
@Command(
    name = "put",
    description = {
      "Copies a file onto a disk, in place of any of the same name.",
      "A source or .txt file becomes a text of the disk's own system."
          + " Any other file goes as it is."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  hop disk put work.os8 hello.ghp",
      "  hop disk put work.os8 fibonacci.asm FIB --tracks 4",
      "  hop disk put work.os8 --empty OBJECT --tracks 10"
    })
final class PutCommand extends ImageCommand {
  /** The endings of texts that are not whole sources. */
  private static final Set<String> TEXT_ENDINGS = Set.of(".a02", ".h02", ".inc", ".s", ".txt");

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The file to copy.")
  private @Nullable Path file;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "Its name on the disk. The default is its own in capitals; an OSI disk drops the ending.")
  private @Nullable String name;

  @Option(names = "--text", description = "Store it as a text, whatever its ending.")
  private boolean text;

  @Option(names = "--raw", description = "Store its bytes, whatever its ending.")
  private boolean raw;

  @Option(names = "--tracks", paramLabel = "N", description = "Give it N tracks, as room to grow.")
  private @Nullable Integer tracks;

  @Option(
      names = "--empty",
      paramLabel = "NAME",
      description = "Copy no file, but make an empty one for a program to write to.")
  private @Nullable String empty;

  @Override
  void execute() {
    if (text && raw) {
      throw new Misuse("--text and --raw exclude each other");
    }
    if (tracks != null && tracks < 1) {
      throw new Misuse("--tracks must be at least 1");
    }
    if ((file == null) == (empty == null)) {
      throw new Misuse("Give either FILE or --empty NAME");
    }
    OptionalInt room = tracks == null ? OptionalInt.empty() : OptionalInt.of(tracks);
    Path source = file;
    String blank = empty;
    if (source != null) {
      // It may be a pipe from a command that needs the image first.
      byte[] bytes = HostFiles.read(source);
      change(disk -> copy(source, bytes, disk, room));
    } else if (blank != null && text) {
      change(disk -> disk.putText(blank, List.of(), room));
    } else if (blank != null) {
      change(disk -> disk.putBytes(blank, new byte[0], room));
    }
  }

  private void copy(Path source, byte[] bytes, DiskFiles disk, OptionalInt room) {
    String target = name == null ? disk.nameFor(FileNames.of(source)) : name;
    if (raw
        || !(text || Sources.isSource(source) || TEXT_ENDINGS.contains(FileNames.ending(source)))) {
      disk.putBytes(target, bytes, room);
      return;
    }
    List<String> lines = Text.lines(bytes);
    List<String> ascii = lines.stream().map(Text::toAscii).toList();
    disk.putText(target, ascii, room);
    IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).equals(ascii.get(i)))
        .findFirst()
        .ifPresent(
            i ->
                warn(
                    source + ":" + (i + 1),
                    "a text on the disk is printable ASCII, so other characters were replaced,"
                        + " from this line on; --raw keeps every byte"));
  }
}
