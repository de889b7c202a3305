package hopstrap.disk;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The files on an OS-65D disk. A volume remembers nothing, so it stays true while a machine writes
 * to the same disk. An operation that fails changes nothing.
 */
public final class Volume {
  private final Disk disk;
  private final DiskSize size;

  public Volume(Disk disk) {
    this.disk = disk;
    this.size = disk.size();
  }

  /**
   * A new disk. Each track has one full sector of zeros, since a disk buffer reads a track before
   * it writes it. The directory keeps tracks 0 and 1 for a system, and its own track.
   */
  public static Disk format(DiskSize size) {
    Disk disk = new Disk(size);
    int directoryTrack = size.directoryTrack();
    Volume volume = new Volume(disk);
    volume.fill(1, size.tracks() - 1, new byte[0]);
    Directory.format(disk);
    new Directory(disk).put(new DirectoryEntry("SYSTEM", 0, 1));
    new Directory(disk).put(new DirectoryEntry("DIRECT", directoryTrack, directoryTrack));
    return disk;
  }

  public boolean hasDirectory() {
    return new Directory(disk).exists();
  }

  /** The legible entries of the directory, in its order. */
  public List<DirectoryEntry> list() {
    return directory().entries();
  }

  /** Why {@link #list} may be incomplete. It is empty for a sound directory. */
  public List<String> directoryFaults() {
    return directory().faults();
  }

  /** The entry of a file that must exist. */
  public DirectoryEntry entry(String name) {
    return find(directory(), name);
  }

  public byte[] read(String name) {
    return read(entry(name));
  }

  /**
   * The bytes of a file's sectors, whatever their lengths. Damage past the last track that the
   * file's own header counts does no harm: the bytes end before it.
   */
  public byte[] read(DirectoryEntry file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int counted = 0;
    for (int i = 0; i < file.tracks(); i++) {
      TrackReading track = new TrackReading(disk, file.firstTrack() + i);
      List<String> faults = i < counted ? track.faultsIfNeeded() : track.faults();
      if (faults.isEmpty()) {
        byte[] data = track.data();
        bytes.write(data, 0, data.length);
      } else if (counted > 0 && i >= counted) {
        break;
      } else {
        throw new DiskException(file.name() + " is damaged: " + faults.get(0));
      }
      if (i == 0) {
        counted = FileHeader.countedTracks(bytes.toByteArray());
      }
    }
    return bytes.toByteArray();
  }

  /**
   * Writes a file, a sector to a track. The last sector is filled up with zeros to a whole page. A
   * file of the same name is replaced, and keeps all its tracks if they are enough.
   */
  public void write(String name, byte[] bytes) {
    int owned = directory().find(name).map(DirectoryEntry::tracks).orElse(0);
    write(name, bytes, Math.max(owned, size.tracksFor(bytes.length)));
  }

  /** Writes a file that owns so many tracks. Those that it does not need yet hold zeros. */
  public void write(String name, byte[] bytes, int tracks) {
    int needed = size.tracksFor(bytes.length);
    if (tracks < needed) {
      throw new DiskException(name + " needs " + tracks(needed) + ", not " + tracks);
    }
    Directory directory = directory();
    if (!directory.faults().isEmpty()) {
      throw new DiskException(
          "the directory is damaged, so no track is known to be free: "
              + directory.faults().get(0));
    }
    Optional<DirectoryEntry> old = directory.find(name);
    old.ifPresent(this::requireFile);
    int first = place(name, tracks, freeTracks(directory, old), old);
    directory.put(new DirectoryEntry(name, first, first + tracks - 1));
    fill(first, tracks, bytes);
  }

  /** Makes a file of zeros, for a program to write to. */
  public void reserve(String name, int tracks) {
    write(name, new byte[0], tracks);
  }

  /** Frees a file's entry. As under OS-65D, its tracks keep their bytes. */
  public void delete(String name) {
    Directory directory = directory();
    requireFile(find(directory, name));
    directory.remove(name);
  }

  public int freeTracks() {
    return freeTracks(directory(), Optional.empty()).cardinality();
  }

  /** The most tracks that a new file can have, since a file's tracks are neighbours. */
  public int largestFreeRun() {
    return longestRun(freeTracks(directory(), Optional.empty()));
  }

  /** Every fault of the tracks, the directory and the files, in a sentence that names its place. */
  public List<String> check() {
    return new VolumeCheck(disk).run();
  }

  private Directory directory() {
    Directory directory = new Directory(disk);
    if (!directory.exists()) {
      throw new DiskException("the disk has no OS-65D directory: " + directory.faults().get(0));
    }
    return directory;
  }

  private static DirectoryEntry find(Directory directory, String name) {
    String doubt =
        directory.faults().isEmpty()
            ? ""
            : " in what is left of the directory: " + directory.faults().get(0);
    return directory
        .find(name)
        .orElseThrow(() -> new DiskException("there is no file " + name + doubt));
  }

  private void requireFile(DirectoryEntry entry) {
    if (entry.isSystem(size)) {
      String what = entry.owns(0) ? "system" : "directory";
      throw new DiskException(entry.name() + " holds the " + what + ", and must stay as it is");
    }
  }

  /** The tracks that no entry owns, other than the one that is about to be replaced. */
  private BitSet freeTracks(Directory directory, Optional<DirectoryEntry> replaced) {
    BitSet free = new BitSet();
    free.set(1, size.tracks());
    free.clear(size.directoryTrack());
    List<DirectoryEntry> entries = new ArrayList<>(directory.entries());
    replaced.ifPresent(entries::remove);
    entries.forEach(entry -> free.clear(entry.firstTrack(), entry.lastTrack() + 1));
    return free;
  }

  /** A file's first track: where it was if there is room, or else the lowest that has room. */
  private static int place(String name, int tracks, BitSet free, Optional<DirectoryEntry> old) {
    return old.map(DirectoryEntry::firstTrack)
        .filter(first -> runAt(free, first) >= tracks)
        .or(() -> free.stream().boxed().filter(first -> runAt(free, first) >= tracks).findFirst())
        .orElseThrow(
            () ->
                new DiskException(
                    "there is no room for "
                        + name
                        + ": it needs "
                        + tracks(tracks)
                        + " in a row, and the longest free run is "
                        + longestRun(free)));
  }

  private static int runAt(BitSet free, int first) {
    return free.nextClearBit(first) - first;
  }

  private static int longestRun(BitSet free) {
    return free.stream().map(first -> runAt(free, first)).max().orElse(0);
  }

  private void fill(int firstTrack, int tracks, byte[] bytes) {
    int full = size.bytesPerTrack();
    for (int i = 0; i < tracks; i++) {
      int from = i * full;
      byte[] sector =
          from < bytes.length
              ? Arrays.copyOfRange(bytes, from, Math.min(from + full, bytes.length))
              : new byte[full];
      Sectors.writeTrack(disk, firstTrack + i, List.of(sector));
    }
  }

  private static String tracks(int count) {
    return count + (count == 1 ? " track" : " tracks");
  }
}
