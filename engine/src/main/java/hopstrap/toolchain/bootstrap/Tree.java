package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;

/** A checkout, or a copy of one: the 6502 sources, their table, and the folders of its stages. */
record Tree(Workspace files, Path root, Catalog catalog) {
  Tree(Workspace files, Path root) {
    this(files, root, Catalog.read(files, root));
  }

  Path sources() {
    return root.resolve(Catalog.SOURCES);
  }

  Path source(Catalog.Entry row) {
    return sources().resolve(row.source());
  }

  Language language(Catalog.Entry row) {
    return Sources.read(files, source(row)).language();
  }

  StageFolder approved() {
    return new StageFolder(Stage.APPROVED + "/", root.resolve(Stage.APPROVED), files);
  }

  Tools approvedTools() {
    return new Hosted(stage(approved()));
  }

  /** A folder below {@code build/}, and what a message calls it. */
  StageFolder output(String name, String folder) {
    return new StageFolder(name, root.resolve(Bootstrap.BUILD).resolve(folder), files);
  }

  /** The binaries in a folder. */
  Stage stage(StageFolder folder) {
    return Stage.in(files, folder.path(), catalog);
  }
}
