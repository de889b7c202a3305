package hopstrap.toolchain.run;

import hopstrap.disk.Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.image.Medium;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.program.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the user has put in a machine's drives. Nothing on the host changes until it is saved. */
public final class Drives {
  private final List<Disk> disks = new ArrayList<>();
  private final List<FileStore> drives = new ArrayList<>();
  private final List<Runnable> saves = new ArrayList<>();

  public Drives(Target target, List<Path> paths) {
    Platform platform = target.platform();
    for (Path path : paths) {
      if (platform.features().contains(Feature.FOLDERS) && Files.isDirectory(path)) {
        MountedFolder folder = new MountedFolder(path);
        drives.add(folder.files());
        saves.add(folder::save);
      } else {
        Medium medium = platform.mount(path, HostFiles.read(path));
        disks.addAll(medium.disks());
        drives.addAll(medium.drives());
        saves.add(() -> medium.changed().ifPresent(image -> HostFiles.write(path, image)));
      }
    }
  }

  /** How many drives a machine has. */
  public static int of(Target target) {
    return target.platform().drives();
  }

  /** The disks of tracks, which is what the OSI takes. */
  public List<Disk> osi() {
    return List.copyOf(disks);
  }

  /** The disks and folders of files, which is what the Atari takes. */
  public List<FileStore> atari() {
    return List.copyOf(drives);
  }

  /** Writes back what the machine has changed. */
  public void save() {
    saves.forEach(Runnable::run);
  }
}
