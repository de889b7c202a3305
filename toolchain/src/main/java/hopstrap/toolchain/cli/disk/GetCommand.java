package hopstrap.toolchain.cli.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.disk.DiskException;
import hopstrap.toolchain.image.DiskFiles;
import hopstrap.toolchain.image.DiskFiles.StoredFile;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hop disk get}. */
@Command(
    name = "get",
    description = {
      "Copies one file, or all files, from a disk.",
      "A text comes out as plain lines, and any other file as the bytes of its sectors."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  hop disk get work.os8 HELLO",
      "  hop disk get work.os8 GAME -o game.bin",
      "  hop disk get work.os8 --all -o files"
    })
final class GetCommand extends ImageCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "A file on the disk, or FOLDER/NAME on one of MyDOS.")
  private @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "The file to write, or the folder for --all. Without it a text is printed.")
  private @Nullable Path output;

  @Option(names = "--all", description = "Save every sound file, and report the damaged ones.")
  private boolean all;

  @Option(names = "--raw", description = "Give the bytes on the disk, even of a text.")
  private boolean raw;

  @Option(names = "--numbers", description = "Start each line of a text with its number.")
  private boolean numbers;

  @Override
  void execute() {
    if (all == (name != null)) {
      throw new Misuse("Give either NAME or --all");
    }
    if (raw && numbers) {
      throw new Misuse("--raw and --numbers exclude each other");
    }
    if (name != null) {
      getOne(name);
    } else if (output != null) {
      getAll(output);
    } else {
      throw new Misuse("--all needs a folder: -o PATH");
    }
  }

  private void getOne(String wanted) {
    DiskFiles disk = open();
    StoredFile file = disk.file(wanted);
    disk.losses().forEach(loss -> warn(image(), loss));
    file.warning().ifPresent(warning -> warn(image(), warning));
    Optional<List<String>> lines = lines(file);
    if (output != null) {
      export(output, contents(file, lines));
    } else if (lines.isPresent()) {
      print(lines.get());
    } else {
      failOn(List.of(file.name() + " would come out as binary bytes; save them with -o FILE"));
    }
  }

  private void getAll(Path folder) {
    DiskFiles disk = open();
    List<StoredFile> files = disk.files();
    List<String> faults = new ArrayList<>(disk.losses());
    Destination destination = new Destination(folder);
    for (StoredFile file : files) {
      try {
        Optional<List<String>> lines = lines(file);
        byte[] contents = contents(file, lines);
        Path path = destination.place(file.folders(), file.stem(), file.ending(lines.isPresent()));
        export(path, contents);
        file.warning().ifPresent(warning -> warn(image(), warning));
        print(List.of(path.toString()));
      } catch (DiskException e) {
        faults.add(reason(e));
      }
    }
    failOn(faults);
  }

  private Optional<List<String>> lines(StoredFile file) {
    return raw ? Optional.empty() : file.lines(numbers);
  }

  private static byte[] contents(StoredFile file, Optional<List<String>> lines) {
    return lines.map(text -> Text.join(text).getBytes(UTF_8)).orElseGet(file::bytes);
  }
}
