package hopstrap.toolchain.atari;

import hopstrap.machine.atari.disk.Density;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The disks on which an Atari with two drives can rebuild all its programs: a series with the C02
 * compiler, the assembler, the library and the C02 examples, a series for each program's sources,
 * and an empty disk to write to.
 */
public final class ToolDisks {
  private static final String COMPILER = "c02";
  private static final String ASSEMBLER = "assembler";

  private final Workspace files;
  private final Path root;
  private final Catalog catalog;
  private final Stage stage;
  private final Includes includes;
  private final Optional<Dos> dos;

  /**
   * The sources of a checkout, and the binaries in the folder of one of its stages.
   *
   * @param dos goes onto every disk. Without one, none boots
   */
  public ToolDisks(Workspace files, Path root, Path stage, Optional<Dos> dos) {
    this.files = files;
    this.root = root;
    this.catalog = Catalog.read(files, root);
    this.stage = Stage.in(files, stage, catalog);
    this.includes = new Includes(Library.in(files, root.resolve(Library.FOLDER)));
    this.dos = dos;
  }

  /** The ATR images by their names. */
  public Map<String, byte[]> images(Density density) {
    Map<String, byte[]> images = new LinkedHashMap<>(tools(density).images());
    catalog.entries().stream()
        .filter(entry -> entry.machine() == Target.ATARI)
        .forEach(entry -> images.putAll(sources(entry, density).images()));
    images.putAll(new DiskSeries("work", density, dos).images());
    return images;
  }

  /** The examples come before the headers, so that the first disk has those that they use. */
  private DiskSeries tools(Density density) {
    DiskSeries series = new DiskSeries("tools", density, dos);
    series.putLast(binary(catalog.entry(Target.ATARI, COMPILER), COMPILER));
    series.putLast(binary(catalog.entry(Target.ATARI, ASSEMBLER), "asm"));
    for (List<Source> kind : List.of(examples(COMPILER), headers())) {
      kind.stream()
          .map(includes::with)
          .sorted(Comparator.comparingInt(ToolDisks::size))
          .forEach(series::putAnywhere);
    }
    return series;
  }

  /** A program's source. One that is not with the tools has its binary and its examples here. */
  private DiskSeries sources(Catalog.Entry program, Density density) {
    String name = program.name();
    DiskSeries series = new DiskSeries(name, density, dos);
    boolean isWithTools = name.equals(COMPILER) || name.equals(ASSEMBLER);
    if (!isWithTools) {
      series.putLast(binary(program, name));
    }
    putSource(
        series, name, Sources.read(files, root.resolve(Catalog.SOURCES).resolve(program.source())));
    if (!isWithTools) {
      examples(name).forEach(example -> series.putAnywhere(List.of(DiskFile.of(example))));
    }
    return series;
  }

  /**
   * Lays a program out in the order in which it is read. The C02 compiler's own text is cut into
   * parts. Any other is on each disk that has a file which it includes, to be gone back to.
   */
  private void putSource(DiskSeries series, String name, Source source) {
    Language language = source.language();
    DiskFile main = DiskFile.of(source, name + language.ending());
    List<DiskFile> repeated = name.equals(COMPILER) ? List.of() : List.of(main);
    series.putLast(repeated);
    for (Source included : includes.of(source)) {
      List<DiskFile> group = new ArrayList<>(includes.with(included));
      group.addAll(repeated);
      series.putLast(group);
    }
    if (repeated.isEmpty()) {
      series.putInParts(main, name);
    }
  }

  /** A program as an XEX file, if it is one that a DOS loads. */
  private List<DiskFile> binary(Catalog.Entry program, String stem) {
    return ProgramFile.toShip(program, stage.program(Target.ATARI, program.name()).image())
        .map(xex -> new DiskFile(Path.of(program.path()), DiskFile.shortened(stem + ".xex"), xex))
        .stream()
        .toList();
  }

  /** The examples for a compiler, whose name is their ending. */
  private List<Source> examples(String compiler) {
    return list(root.resolve("examples"), "." + compiler)
        .map(file -> Sources.read(files, file))
        .toList();
  }

  /** The library's headers, but for those that come with another. */
  private List<Source> headers() {
    Path library = includes.library().root();
    List<Source> all =
        Stream.of(library, library.resolve(Target.ATARI.toString()))
            .flatMap(folder -> list(folder, Includes.HEADER))
            .map(file -> Sources.read(files, file, Language.C02))
            .toList();
    Set<Path> inner =
        all.stream()
            .flatMap(header -> includes.of(header).stream())
            .map(Source::file)
            .collect(Collectors.toSet());
    return all.stream().filter(header -> !inner.contains(header.file())).toList();
  }

  private Stream<Path> list(Path folder, String ending) {
    return files.list(folder).stream().filter(file -> FileNames.ending(file).equals(ending));
  }

  private static int size(List<DiskFile> group) {
    return group.stream().mapToInt(file -> file.bytes().length).sum();
  }
}
