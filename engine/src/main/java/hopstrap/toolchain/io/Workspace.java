package hopstrap.toolchain.io;

import java.nio.file.Path;
import java.util.List;

/** Files that can also be listed and changed, as the bootstrap needs them. */
public interface Workspace extends FileProvider {
  /** The files in a folder, sorted by name. A folder that does not exist has none. */
  List<Path> list(Path folder);

  /** Replaces a file as a whole, or creates it with its folder. */
  void write(Path file, byte[] bytes);

  /** Removes a file, if there is one. */
  void delete(Path file);
}
