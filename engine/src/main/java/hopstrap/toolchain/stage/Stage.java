package hopstrap.toolchain.stage;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.FilesInMemory;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The binaries of one stage, as tools to run. Each is read from its file when it is needed. */
public final class Stage {
  /** The folder of the approved fixed point. */
  public static final String APPROVED = "stage2-output";

  /** Has the files of a stage, by their paths within it, such as {@code osi/dos.bin}. */
  public interface Shelf {
    boolean has(String path);

    /** Whether it has a file, and would not have to build that first. */
    default boolean isAtHand(String path) {
      return has(path);
    }

    byte[] read(String path);
  }

  /** The failure to read or to build a program of a {@link #shared} stage. */
  public static final class Unavailable extends Failure {
    private static final long serialVersionUID = 1L;

    Unavailable(Failure cause) {
      super(String.valueOf(cause.getMessage()));
    }
  }

  private final Catalog catalog;
  private final Shelf shelf;

  public Stage(Catalog catalog, Shelf shelf) {
    this.catalog = catalog;
    this.shelf = shelf;
  }

  /** The approved fixed point, which the jar carries. */
  public static Stage carried() {
    return in(Carried.FILES, Path.of(APPROVED), Catalog.carried());
  }

  public static Stage in(FileProvider files, Path folder, Catalog catalog) {
    return new Stage(
        catalog,
        new Shelf() {
          @Override
          public boolean has(String path) {
            return files.isFile(folder.resolve(path));
          }

          @Override
          public byte[] read(String path) {
            return files.read(folder.resolve(path));
          }
        });
  }

  /** The stage that has these files, by their paths within it. */
  public static Stage of(Catalog catalog, Map<String, byte[]> files) {
    FilesInMemory folder = new FilesInMemory();
    files.forEach((path, bytes) -> folder.write(Path.of("stage", path), bytes));
    return in(folder, Path.of("stage"), catalog);
  }

  /** This stage, with another binary in place of one of its programs. */
  public Stage with(Catalog.Entry program, byte[] binary) {
    return new Stage(
        catalog,
        new Shelf() {
          @Override
          public boolean has(String path) {
            return path.equals(program.binary()) || shelf.has(path);
          }

          @Override
          public byte[] read(String path) {
            return path.equals(program.binary()) ? binary : shelf.read(path);
          }
        });
  }

  /** This stage for many translations on many threads. It tries to get each file only once. */
  public Stage shared() {
    return new Stage(catalog, new SharedShelf(shelf));
  }

  /** This stage, which tells a listener of each program that is taken from it. */
  public Stage telling(Consumer<Catalog.Entry> listener) {
    return new Stage(
        catalog,
        new Shelf() {
          @Override
          public boolean has(String path) {
            return shelf.has(path);
          }

          @Override
          public byte[] read(String path) {
            catalog.entries().stream().filter(row -> row.binary().equals(path)).forEach(listener);
            return shelf.read(path);
          }
        });
  }

  public Catalog catalog() {
    return catalog;
  }

  public boolean has(Target machine, String name) {
    return catalog.find(machine, name).filter(entry -> shelf.has(entry.binary())).isPresent();
  }

  /** Whether it is taken for a stage of the first release, which had no linker. */
  public boolean isOfFirstRelease() {
    return catalog.entries().stream()
        .noneMatch(entry -> entry.name().equals("linker") && shelf.has(entry.binary()));
  }

  /** The programs whose binaries are at hand. */
  public List<Catalog.Entry> entries() {
    return catalog.entries().stream().filter(entry -> shelf.isAtHand(entry.binary())).toList();
  }

  public Program program(Target machine, String name) {
    Catalog.Entry entry = catalog.entry(machine, name);
    return Program.of(new Segment(entry.address(), shelf.read(entry.binary())));
  }

  /** The assembly text that one of its programs was made from, if it has that. */
  public Optional<Source> assembly(Catalog.Entry program) {
    String path = program.path() + ".asm";
    return Language.of(Path.of(path))
        .filter(language -> shelf.isAtHand(path))
        .map(
            language -> new Source(Path.of(path), language, Sources.lines(path, shelf.read(path))));
  }

  // The form of the first release, which takes the host's files.

  @Deprecated
  public static Stage in(Path folder, Catalog catalog) {
    return in(Host.CURRENT.files(), folder, catalog);
  }
}
