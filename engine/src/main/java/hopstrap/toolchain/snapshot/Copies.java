package hopstrap.toolchain.snapshot;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.machine.atari.Atascii;
import hopstrap.machine.atari.disk.FileName;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.MemoryFiles;
import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.image.DiskFiles;
import hopstrap.toolchain.image.Medium;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.FileTree;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.route.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The disks of a test. They are copies in memory, which are never written back. */
final class Copies {
  private final List<Disk> disks = new ArrayList<>();
  private final List<FileStore> drives = new ArrayList<>();

  /** For each drive, what tells the names of the files that have changed, and how. */
  private final List<Supplier<Map<String, Optional<Contents>>>> changes = new ArrayList<>();

  /** A file as a snapshot shows it: its lines if it is a text, or else its bytes. */
  private record Contents(String kind, String text) {
    static Contents of(byte[] bytes, Optional<List<String>> lines) {
      return lines
          .map(text -> new Contents("text", Text.join(text)))
          .orElseGet(() -> new Contents("bytes", Snapshot.dump(new Segment(0, bytes))));
    }
  }

  Copies(Route route, TestCase test, Options options, FileTree files) {
    Platform platform = route.target().platform();
    boolean takesFolders = route.machineHas(Feature.FOLDERS);
    if (route.boots()) {
      mount(platform, test.program(), files.read(test.program()));
    }
    boolean needsRoom = options.extras().contains(Extra.FILES) && options.disks().isEmpty();
    if (!options.texts().isEmpty() || (needsRoom && !route.boots() && platform.drives() > 0)) {
      mount(platform, test.file(), newDisk(route.target(), options.texts(), files));
    }
    for (Path disk : options.disks()) {
      if (takesFolders && files.isFolder(disk)) {
        mount(files.list(disk), files);
      } else {
        mount(platform, disk, files.read(disk));
      }
    }
    if (changes.size() > platform.drives()) {
      throw new Misuse("The " + route.target() + " machine has " + platform.drives() + " drives");
    }
  }

  List<Disk> disks() {
    return disks;
  }

  List<FileStore> drives() {
    return drives;
  }

  /** Adds each file that the run has written or deleted, after the number of its drive. */
  void showChanges(Snapshot snapshot) {
    for (int drive = 0; drive < changes.size(); drive++) {
      String prefix = "file " + (drive + 1) + ":";
      changes
          .get(drive)
          .get()
          .forEach(
              (name, now) ->
                  now.ifPresentOrElse(
                      file -> snapshot.block(prefix + name + ", " + file.kind(), file.text()),
                      () -> snapshot.field(prefix + name, "deleted")));
    }
  }

  private static byte[] newDisk(Target machine, List<Path> texts, FileProvider files) {
    Format format =
        machine.platform().formats().stream()
            .filter(candidate -> candidate.codec().boots())
            .findFirst()
            .orElseThrow(() -> new Misuse("The " + machine + " machine has no drives"));
    DiskFiles disk =
        DiskFiles.create(Path.of("new" + format.ending()), Optional.empty(), Optional.empty());
    for (Path text : texts) {
      List<String> lines = Text.lines(files.read(text)).stream().map(Text::toAscii).toList();
      try {
        disk.putText(disk.nameFor(FileNames.of(text)), lines, OptionalInt.empty());
      } catch (DiskException refused) {
        throw Failure.of(text, String.valueOf(refused.getMessage()));
      }
    }
    return disk.image();
  }

  private void mount(Platform platform, Path subject, byte[] image) {
    Medium medium = platform.mount(subject, image);
    disks.addAll(medium.disks());
    drives.addAll(medium.drives());
    changes.add(
        () -> medium.changed().map(now -> changed(filesOf(image), filesOf(now))).orElse(Map.of()));
  }

  /** Of two names that differ in case alone the one in capitals comes first, and wins. */
  private void mount(List<Path> folder, FileProvider files) {
    MemoryFiles drive = new MemoryFiles();
    for (Path file : folder) {
      String name = FileNames.of(file).toUpperCase(Locale.ROOT);
      if (FileName.isLegal(name) && drive.find(name).isEmpty()) {
        byte[] bytes = files.read(file);
        drive.lend(name, bytes.length, bytes::clone, false);
      }
    }
    Map<String, Contents> before = filesOf(drive);
    drives.add(drive);
    changes.add(() -> changed(before, filesOf(drive)));
  }

  private static Map<String, Optional<Contents>> changed(
      Map<String, Contents> before, Map<String, Contents> after) {
    Map<String, Optional<Contents>> changed = new TreeMap<>();
    Stream.concat(before.keySet().stream(), after.keySet().stream())
        .filter(name -> !Objects.equals(before.get(name), after.get(name)))
        .forEach(name -> changed.put(name, Optional.ofNullable(after.get(name))));
    return changed;
  }

  private static Map<String, Contents> filesOf(FileStore drive) {
    Map<String, Contents> files = new HashMap<>();
    for (FileStore.Entry file : drive.list()) {
      byte[] bytes = drive.read(file.name());
      Optional<byte[]> text = Optional.of(bytes).filter(Atascii::isText);
      files.put(file.name(), Contents.of(bytes, text.map(Atascii::lines)));
    }
    return files;
  }

  private static Map<String, Contents> filesOf(byte[] image) {
    Map<String, Contents> files = new HashMap<>();
    for (DiskFiles.StoredFile file : DiskFiles.open(image).files()) {
      try {
        files.put(file.name(), Contents.of(file.bytes(), file.lines(false)));
      } catch (DiskException damaged) {
        files.put(file.name(), new Contents("damaged", damaged.getMessage() + "\n"));
      }
    }
    return files;
  }
}
