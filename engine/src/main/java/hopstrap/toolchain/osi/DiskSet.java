package hopstrap.toolchain.osi;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.disk.Volume;
import hopstrap.toolchain.io.Failure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Files that belong together, on as many bootable disks as they need: {@code tools}, {@code tools2}
 * and so on. A tool looks on every drive, so no two files of a set may have one name.
 */
final class DiskSet {
  private final String name;
  private final OsiSystem system;
  private final Map<String, Disk> disks = new LinkedHashMap<>();

  /** What each name on the disks stands for. */
  private final Map<String, Object> subjects = new HashMap<>();

  DiskSet(String name, OsiSystem system) {
    this.name = name;
    this.system = system;
  }

  /**
   * Puts a file on the first disk that has room, and returns that disk.
   *
   * @param subject what a failure calls the file
   */
  Volume put(Object subject, String file, byte[] bytes) {
    Object other = subjects.putIfAbsent(file, subject);
    if (other != null) {
      throw Failure.of(subject, "on an OSI disk it is " + file + ", and so is " + other);
    }
    for (Disk disk : disks.values()) {
      Volume volume = new Volume(disk);
      if (accepts(volume, file, bytes)) {
        return volume;
      }
    }
    Disk disk = system.systemDisk();
    Volume volume = new Volume(disk);
    if (!accepts(volume, file, bytes)) {
      throw Failure.of(subject, "it does not fit on an OSI disk");
    }
    disks.put(disks.isEmpty() ? name : name + (disks.size() + 1), disk);
    return volume;
  }

  /** The disks by their names. */
  Map<String, Disk> disks() {
    return disks;
  }

  private static boolean accepts(Volume volume, String file, byte[] bytes) {
    try {
      volume.write(file, bytes);
      return true;
    } catch (DiskException full) {
      return false;
    }
  }
}
