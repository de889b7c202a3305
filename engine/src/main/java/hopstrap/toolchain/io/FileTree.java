package hopstrap.toolchain.io;

import java.nio.file.Path;
import java.util.List;

/** Files in folders, which can be searched from the top. */
public interface FileTree extends Workspace {
  boolean isFolder(Path path);

  /** The folders in a folder, sorted by name. A link to one is left out, as it may lead back. */
  List<Path> folders(Path folder);
}
