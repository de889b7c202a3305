package hopstrap.toolchain.stage;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import java.nio.file.Path;
import java.util.function.Function;

/** The binaries of one stage, as tools to run. Each is read from its file when it is needed. */
public final class Stage {
  /** The folder of the approved fixed point. */
  public static final String APPROVED = "stage2-output";

  private final Catalog catalog;
  private final Function<String, byte[]> files;

  private Stage(Catalog catalog, Function<String, byte[]> files) {
    this.catalog = catalog;
    this.files = files;
  }

  /** The approved fixed point, which the jar carries. */
  public static Stage carried() {
    return new Stage(Catalog.carried(), path -> Carried.read(APPROVED + "/" + path));
  }

  public static Stage in(Path folder, Catalog catalog) {
    return new Stage(catalog, path -> HostFiles.read(folder.resolve(path)));
  }

  /** This stage, with another binary in place of one of its programs. */
  public Stage with(Catalog.Entry program, byte[] binary) {
    String replaced = program.path() + ".bin";
    return new Stage(catalog, path -> path.equals(replaced) ? binary : files.apply(path));
  }

  public Program program(Target machine, String name) {
    Catalog.Entry entry = catalog.entry(machine, name);
    return Program.of(new Segment(entry.address(), files.apply(entry.path() + ".bin")));
  }
}
