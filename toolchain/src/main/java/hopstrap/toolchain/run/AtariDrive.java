package hopstrap.toolchain.run;

import hopstrap.machine.atari.disk.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code --disk} puts behind D:. */
interface AtariDrive {
  static AtariDrive mount(Path path) {
    return Files.isDirectory(path) ? new MountedFolder(path) : new MountedAtr(path);
  }

  FileStore files();

  /** Writes back what the machine has changed. */
  void save();
}
