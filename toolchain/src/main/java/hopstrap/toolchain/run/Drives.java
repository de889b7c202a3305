package hopstrap.toolchain.run;

import hopstrap.disk.Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.image.Medium;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Reservation;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.program.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the user has put in a machine's drives. Nothing on the host changes until it is saved. */
public final class Drives {
  private final List<Disk> disks = new ArrayList<>();
  private final List<FileStore> drives = new ArrayList<>();
  private final List<MountedFolder> folders = new ArrayList<>();
  private final Map<Path, Medium> media = new LinkedHashMap<>();

  /** What each image held when this last read it or wrote it. */
  private final Map<Path, byte[]> known = new HashMap<>();

  public Drives(Target target, List<Path> paths) {
    Platform platform = target.platform();
    for (Path path : paths) {
      if (platform.features().contains(Feature.FOLDERS) && Files.isDirectory(path)) {
        MountedFolder folder = new MountedFolder(path);
        drives.add(folder.files());
        folders.add(folder);
      } else {
        byte[] image = HostFiles.read(path);
        Medium medium = platform.mount(path, image);
        disks.addAll(medium.disks());
        drives.addAll(medium.drives());
        media.put(path, medium);
        known.put(path, image);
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

  /** Writes back what the machine has changed, or nothing if that would undo another's change. */
  public void save() {
    Map<Path, byte[]> changed = new LinkedHashMap<>();
    media.forEach((path, medium) -> medium.changed().ifPresent(image -> changed.put(path, image)));
    Reservation.writing(
        changed.keySet(),
        () -> {
          changed.keySet().forEach(this::requireReplaceable);
          folders.forEach(MountedFolder::save);
          changed.forEach(HostFiles::write);
          known.putAll(changed);
        });
  }

  private void requireReplaceable(Path image) {
    HostFiles.requireWritable(image);
    if (Files.isRegularFile(image) && !Arrays.equals(HostFiles.read(image), known.get(image))) {
      throw Failure.of(image, "something else has changed it during the run, so no disk is saved");
    }
  }
}
