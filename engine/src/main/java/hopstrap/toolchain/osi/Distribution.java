package hopstrap.toolchain.osi;

import static java.util.Objects.requireNonNull;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.FileHeader;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The disks on which an OSI can rebuild all its programs: a set with the tools, the library and the
 * C02 examples, a set for each folder of sources, one for Micro-Pascal, and an empty disk to write
 * to.
 */
public final class Distribution {
  /** The name of the empty disk. */
  public static final String WORK = "work";

  /** The programs of the catalog that the disks have, by their names there. */
  public static final Map<String, String> PROGRAMS =
      Map.of(
          "GHP",
          "grasshopper",
          "C02",
          "c02",
          "ASM",
          "assembler",
          "LOADER",
          "loader",
          "INTCOD",
          "intcode");

  private static final DiskSize SIZE = DiskSize.EIGHT_INCH;

  private final Workspace files;
  private final Path root;
  private final Path stage;
  private final Catalog catalog;
  private final OsiSystem system;

  /** The sources of a checkout, and the binaries in the folder of one of its stages. */
  public Distribution(Workspace files, Path root, Path stage) {
    this.files = files;
    this.root = root;
    this.stage = stage;
    this.catalog = Catalog.read(files, root);
    this.system = new OsiSystem(Stage.in(files, stage, catalog));
  }

  /** The form of the first release, which takes the host's files. */
  @Deprecated
  public Distribution(Path root, Path stage) {
    this(Host.CURRENT.files(), root, stage);
  }

  /** The name on a disk of one of the catalog's {@link #PROGRAMS}. */
  static String fileOf(String program) {
    return PROGRAMS.keySet().stream()
        .filter(file -> program.equals(PROGRAMS.get(file)))
        .findFirst()
        .orElseThrow();
  }

  /** The disks by their names. */
  public Map<String, Disk> disks() {
    Map<Path, List<Source>> folders = new LinkedHashMap<>();
    for (Catalog.Entry entry : catalog.entries()) {
      if (entry.machine() == Target.OSI) {
        Path file = root.resolve(Catalog.SOURCES).resolve(entry.source());
        folders
            .computeIfAbsent(file.resolveSibling(""), f -> new ArrayList<>())
            .add(Sources.read(files, file));
      }
    }
    Map<String, Disk> disks = new LinkedHashMap<>(tools().disks());
    folders.forEach((folder, programs) -> disks.putAll(sources(folder, programs).disks()));
    catalog.entries().stream()
        .filter(entry -> entry.machine() == Target.INTCODE)
        .forEach(compiler -> disks.putAll(microPascal(compiler).disks()));
    disks.put(WORK, system.systemDisk());
    return disks;
  }

  private DiskSet tools() {
    DiskSet set = new DiskSet("tools", system);
    putProgram(set, "GHP");
    putProgram(set, "C02");
    putProgram(set, "ASM");
    byte[] loader = system.stage().program(Target.OSI, "loader").image().bytes();
    set.put("loader", "LOADER", FileHeader.wrap(SIZE, loader));
    Path library = root.resolve(Library.FOLDER);
    Stream.of(root.resolve("examples"), library, library.resolve(Target.OSI.toString()))
        .flatMap(folder -> includable(folder).stream())
        .forEach(file -> putText(set, file));
    return set;
  }

  /**
   * Each program with its parts joined, and the files beside them that they can include.
   * GRASSHOPPER uses one drive and cannot create a file, so its compiler goes with its sources, and
   * a file for the object. That leaves a quarter of the room for the program that is made of it.
   */
  private DiskSet sources(Path folder, List<Source> programs) {
    DiskSet set = new DiskSet(FileNames.of(folder), system);
    programs.forEach(program -> putText(set, program.file(), program.lines()));
    Set<String> joined =
        programs.stream()
            .flatMap(program -> program.lines().stream())
            .map(line -> line.origin().file())
            .collect(Collectors.toSet());
    includable(folder).stream()
        .filter(file -> !joined.contains(file.toString()))
        .forEach(file -> putText(set, file));
    if (programs.stream().anyMatch(program -> program.language() == Language.GRASSHOPPER)) {
      Volume volume = putProgram(set, "GHP");
      volume.reserve("OBJECT", volume.largestFreeRun() * 3 / 4);
    }
    return set;
  }

  /** The intcode machine, a compiler's octal text and its source, and the examples. */
  private DiskSet microPascal(Catalog.Entry compiler) {
    DiskSet set = new DiskSet(compiler.name(), system);
    putProgram(set, "INTCOD");
    Path object = stage.resolve(compiler.path() + ".intcode");
    putText(set, object, "PASCAL", Sources.read(files, object).lines());
    Path source = root.resolve(Catalog.SOURCES).resolve(compiler.source());
    putText(set, source, Sources.read(files, source).lines());
    list(root.resolve("examples"), "\\.mpas").forEach(file -> putText(set, file));
    return set;
  }

  private Volume putProgram(DiskSet set, String name) {
    String program = requireNonNull(PROGRAMS.get(name));
    return set.put(program, name, system.toolFile(program));
  }

  private List<Path> includable(Path folder) {
    return list(folder, "\\.[cha]02");
  }

  private List<Path> list(Path folder, String endings) {
    return files.list(folder).stream()
        .filter(file -> FileNames.ending(file).matches(endings))
        .toList();
  }

  private void putText(DiskSet set, Path file) {
    putText(set, file, Sources.lines(file.toString(), files.read(file)));
  }

  private static void putText(DiskSet set, Path file, List<Line> lines) {
    putText(set, file, DiskName.of(FileNames.of(file)), lines);
  }

  private static void putText(DiskSet set, Path file, String name, List<Line> lines) {
    List<String> texts = lines.stream().map(Line::text).toList();
    set.put(file, name, PackedSource.pack(SIZE, PackedSource.number(texts)));
  }
}
