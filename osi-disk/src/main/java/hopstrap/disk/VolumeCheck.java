package hopstrap.disk;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds every fault of a disk: first of each track, then of the directory, then of each file. */
final class VolumeCheck {
  private VolumeCheck() {}

  static List<String> faults(Disk disk) {
    List<TrackReading> tracks =
        IntStream.range(0, disk.size().tracks()).mapToObj(n -> new TrackReading(disk, n)).toList();
    if (tracks.stream().allMatch(TrackReading::isBlank)) {
      return List.of("tracks 0 to " + (tracks.size() - 1) + ": the disk is not formatted");
    }
    Directory directory = new Directory(disk);
    List<DirectoryEntry> entries = directory.entries();
    List<String> faults = new ArrayList<>();
    Set<String> directoryFaults = new LinkedHashSet<>(directory.faults());
    for (int track = 0; track < tracks.size(); track++) {
      for (String fault : tracks.get(track).faults()) {
        faults.add(
            fault + (directoryFaults.remove(fault) ? " (directory)" : owner(entries, track)));
      }
    }
    directoryFaults.forEach(fault -> faults.add(fault + " (directory)"));
    for (int i = 0; i < entries.size(); i++) {
      DirectoryEntry entry = entries.get(i);
      entries.subList(0, i).forEach(earlier -> compare(earlier, entry, faults));
      checkHeader(entry, tracks, faults);
    }
    return faults;
  }

  private static String owner(List<DirectoryEntry> entries, int track) {
    return entries.stream()
        .filter(entry -> entry.owns(track))
        .map(entry -> " (" + entry.name() + ")")
        .findFirst()
        .orElse("");
  }

  private static void compare(DirectoryEntry earlier, DirectoryEntry later, List<String> faults) {
    int shared = Math.max(earlier.firstTrack(), later.firstTrack());
    if (earlier.owns(shared) && later.owns(shared)) {
      faults.add(
          "track " + shared + ": both " + earlier.name() + " and " + later.name() + " own it");
    }
    if (earlier.name().equals(later.name())) {
      faults.add("track " + later.firstTrack() + ": a second file is named " + later.name());
    }
  }

  /** OS-65D loads as many tracks as a file's header counts, whoever owns them. */
  private static void checkHeader(
      DirectoryEntry file, List<TrackReading> tracks, List<String> faults) {
    TrackReading first = tracks.get(file.firstTrack());
    if (!first.faults().isEmpty()) {
      return;
    }
    int counted =
        FileHeader.of(first.data())
            .filter(FileHeader::startsInWorkspace)
            .map(FileHeader::tracks)
            .orElse(0);
    if (counted > file.tracks()) {
      faults.add(
          "track "
              + file.firstTrack()
              + ", sector 1: the header of "
              + file.name()
              + " counts "
              + counted
              + " tracks, but the file owns "
              + file.tracks());
    }
  }
}
